-- Only SQL that H2 and PostgreSQL both accept.

-- Networks and waiting uploads, in parts, so that neither has to fit in memory as one value.
create table blob_parts (
    blob_id varchar(40) not null,
    part integer not null,
    bytes bytea not null,
    primary key (blob_id, part)
);

create table networks (
    id varchar(40) primary key,
    name varchar not null,
    summary varchar not null,
    created_at timestamp with time zone not null
);

create table studies (
    id varchar(40) primary key,
    name varchar not null,
    network_id varchar(40) not null references networks (id),
    inputs varchar not null,
    version bigint not null,
    updated_at timestamp with time zone not null
);

create table runs (
    id varchar(40) primary key,
    study_id varchar(40) not null references studies (id) on delete cascade,
    name varchar not null,
    inputs varchar not null,
    status varchar(20) not null,
    attempt integer default 0 not null,
    cancel_requested boolean default false not null,
    progress varchar,
    error varchar,
    created_at timestamp with time zone not null
);
create index runs_by_study on runs (study_id, created_at);

-- Apart from runs, whose rows are read and written several times a second.
create table results (
    run_id varchar(40) primary key references runs (id) on delete cascade,
    result varchar not null
);

-- A run's plan, tried under other chances. The latest row for a run is the one that counts.
create table sensitivity_checks (
    id varchar(40) primary key,
    run_id varchar(40) not null references runs (id) on delete cascade,
    status varchar(20) not null,
    attempt integer default 0 not null,
    cancel_requested boolean default false not null,
    progress varchar,
    error varchar,
    result varchar,
    created_at timestamp with time zone not null
);
create index sensitivity_checks_by_run on sensitivity_checks (run_id, created_at);

create table imports (
    id varchar(40) primary key,
    file_name varchar not null,
    request varchar not null,
    status varchar(20) not null,
    attempt integer default 0 not null,
    cancel_requested boolean default false not null,
    progress varchar,
    error varchar,
    study_id varchar(40) references studies (id) on delete cascade,
    created_at timestamp with time zone not null
);

-- The layout that db-scheduler requires.
create table scheduled_tasks (
    task_name varchar(100) not null,
    task_instance varchar(100) not null,
    task_data bytea,
    execution_time timestamp with time zone not null,
    picked boolean not null,
    picked_by varchar(100),
    last_success timestamp with time zone,
    last_failure timestamp with time zone,
    consecutive_failures integer,
    last_heartbeat timestamp with time zone,
    version bigint not null,
    priority smallint,
    primary key (task_name, task_instance)
);
create index scheduled_tasks_by_time on scheduled_tasks (execution_time);
