/** Charts, drawn by Apache ECharts. The browser half is in frontend/src/chart. */
package org.outrider.web.chart;
