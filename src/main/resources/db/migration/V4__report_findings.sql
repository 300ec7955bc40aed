-- The links that a report covers and what it said of each, as JSON. Working that out for an older report takes the
-- study's network and rules, so the server fills it in as it starts.
alter table field_reports add column finding varchar;
