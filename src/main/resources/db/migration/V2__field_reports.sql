-- What was reported during an event: the state of a cause, or else a closed link. A withdrawn report stays on record.
create table field_reports (
    id varchar(40) primary key,
    arrival bigint generated always as identity,
    study_id varchar(40) not null references studies (id) on delete cascade,
    cause_id varchar,
    link_id varchar,
    subject varchar not null,
    state varchar not null,
    minutes_lost double precision,
    note varchar not null,
    author varchar not null,
    reported_at timestamp with time zone not null,
    withdrawn_at timestamp with time zone
);
create index field_reports_by_study on field_reports (study_id, arrival);
