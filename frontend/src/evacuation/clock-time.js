// The browser half of org.outrider.web.evacuation.ClockTime.

const REFRESH_MILLIS = 10_000;
const NO_DATE_WITHIN_MILLIS = 6 * 3_600_000;

/** A time in the reader's own zone: the instant `at`, or else `ahead` of now. Both are in milliseconds. */
class ClockTime extends HTMLElement {
  #timer = 0;

  connectedCallback() {
    this.#show();
    this.#timer = window.setInterval(() => this.#show(), REFRESH_MILLIS);
  }

  disconnectedCallback() {
    clearInterval(this.#timer);
  }

  #show() {
    const time = new Date(Number(this.getAttribute("at") ?? Date.now()) + Number(this.getAttribute("ahead") ?? 0));
    const near = Math.abs(time.getTime() - Date.now()) < NO_DATE_WITHIN_MILLIS;
    const clock = time.toLocaleTimeString([], { hour: "numeric", minute: "2-digit" });
    this.textContent = near ? clock : `${time.toLocaleDateString([], { day: "numeric", month: "short" })} ${clock}`;
    this.title = time.toLocaleString();
  }
}

customElements.define("clock-time", ClockTime);
