-- Only SQL that H2 and PostgreSQL both accept.

-- Accounts are disabled, never deleted, so that what they own and started keeps its owner.
create table accounts (
    id varchar(40) primary key,
    name varchar(60) not null unique,
    administrator boolean not null,
    disabled boolean default false not null,
    password_hash varchar,
    -- Rises to sign the account out everywhere.
    generation integer default 0 not null,
    invitation_hash varchar(64) unique,
    invitation_expires_at timestamp with time zone
);
-- The one user of local mode, and later the first administrator. Nobody can sign in to it until it has a password.
insert into accounts (id, name, administrator) values ('first', 'admin', true);

create table tokens (
    id varchar(40) primary key,
    account_id varchar(40) not null references accounts (id),
    name varchar not null,
    secret_hash varchar(64) not null unique,
    created_at timestamp with time zone not null
);

-- Networks and waiting uploads, in parts, so that neither has to fit in memory as one value.
create table blob_parts (
    blob_id varchar(40) not null,
    part integer not null,
    bytes bytea not null,
    created_at timestamp with time zone not null,
    primary key (blob_id, part)
);
create index blob_parts_by_age on blob_parts (part, created_at, blob_id);

create table networks (
    id varchar(40) primary key,
    -- Null for an example.
    owner_id varchar(40) references accounts (id),
    name varchar not null,
    summary varchar not null,
    created_at timestamp with time zone not null
);

create table studies (
    id varchar(40) primary key,
    owner_id varchar(40) not null references accounts (id),
    name varchar not null,
    network_id varchar(40) not null references networks (id),
    inputs varchar not null,
    version bigint not null,
    updated_at timestamp with time zone not null
);
create index studies_by_owner on studies (owner_id, updated_at);
create index studies_by_network on studies (network_id);

create table shares (
    study_id varchar(40) not null references studies (id) on delete cascade,
    account_id varchar(40) not null references accounts (id),
    permission varchar(20) not null,
    primary key (study_id, account_id)
);

-- The owner of a job is whoever started it. It counts against their queue.
create table runs (
    id varchar(40) primary key,
    owner_id varchar(40) not null references accounts (id),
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
create index runs_by_owner on runs (owner_id, status);
create index runs_by_study on runs (study_id, created_at);

-- Apart from runs, whose rows are read and written several times a second.
create table results (
    run_id varchar(40) primary key references runs (id) on delete cascade,
    result varchar not null
);

-- A run's plan, tried under other chances. The latest row for a run is the one that counts.
create table sensitivity_checks (
    id varchar(40) primary key,
    owner_id varchar(40) not null references accounts (id),
    run_id varchar(40) not null references runs (id) on delete cascade,
    status varchar(20) not null,
    attempt integer default 0 not null,
    cancel_requested boolean default false not null,
    progress varchar,
    error varchar,
    result varchar,
    created_at timestamp with time zone not null
);
create index sensitivity_checks_by_owner on sensitivity_checks (owner_id, status);
create index sensitivity_checks_by_run on sensitivity_checks (run_id, created_at);

create table imports (
    id varchar(40) primary key,
    owner_id varchar(40) not null references accounts (id),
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
create index imports_by_owner on imports (owner_id, status);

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
