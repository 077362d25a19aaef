-- Version 1 of the schema, for SQLite and PostgreSQL alike. It must never change:
-- a change is a further version, with a migration and a sample database of its own.
--
-- The records in store.go explain the columns. SQLite does not know BYTEA, and
-- keeps the bytes in such a column as they are.

CREATE TABLE equity_schema (
    version        BIGINT NOT NULL
);
INSERT INTO equity_schema VALUES (1);

CREATE TABLE equity_wallets (
    id             BIGINT PRIMARY KEY,
    name           TEXT NOT NULL UNIQUE,
    account        TEXT NOT NULL,
    chain          TEXT NOT NULL,
    network        TEXT NOT NULL
);

CREATE TABLE equity_headers (
    wallet         BIGINT PRIMARY KEY,
    revision       BIGINT NOT NULL,
    start_height   BIGINT NOT NULL,
    end_height     BIGINT NOT NULL,
    tip            BYTEA NOT NULL,
    next_height    BIGINT NOT NULL,
    events         BIGINT NOT NULL,
    issued_receive BIGINT NOT NULL,
    issued_change  BIGINT NOT NULL,
    used_receive   BIGINT NOT NULL,
    used_change    BIGINT NOT NULL,
    search_due     BOOLEAN NOT NULL
);

CREATE TABLE equity_blocks (
    wallet         BIGINT NOT NULL,
    height         BIGINT NOT NULL,
    hash           BYTEA NOT NULL,
    program_filter BYTEA,
    PRIMARY KEY (wallet, height)
);

CREATE TABLE equity_events (
    wallet         BIGINT NOT NULL,
    number         BIGINT NOT NULL,
    height         BIGINT NOT NULL,
    kind           TEXT NOT NULL,
    tx_id          BYTEA NOT NULL,
    input          BYTEA,
    template       BYTEA NOT NULL,
    script         BYTEA,
    output_height  BIGINT NOT NULL,
    undoes         BIGINT NOT NULL,
    undoable       BOOLEAN NOT NULL,
    PRIMARY KEY (wallet, number)
);
CREATE INDEX equity_events_by_height ON equity_events (wallet, height);

CREATE TABLE equity_addresses (
    wallet         BIGINT NOT NULL,
    revision       BIGINT NOT NULL,
    branch         BIGINT NOT NULL,
    key_index      BIGINT NOT NULL,
    program        BYTEA NOT NULL,
    public_keys    BYTEA NOT NULL,
    unsearched     BIGINT NOT NULL,
    PRIMARY KEY (wallet, branch, key_index)
);
CREATE INDEX equity_addresses_by_revision ON equity_addresses (wallet, revision);

CREATE TABLE equity_templates (
    wallet         BIGINT NOT NULL,
    revision       BIGINT NOT NULL,
    id             BYTEA NOT NULL,
    artifact       BYTEA NOT NULL,
    followed       BOOLEAN NOT NULL,
    PRIMARY KEY (wallet, id)
);
CREATE INDEX equity_templates_by_revision ON equity_templates (wallet, revision);

-- The key is the program's SHA-256, since a program can be too long for an index.
CREATE TABLE equity_scripts (
    wallet         BIGINT NOT NULL,
    revision       BIGINT NOT NULL,
    id             BYTEA NOT NULL,
    program        BYTEA NOT NULL,
    template       BYTEA NOT NULL,
    script         BYTEA NOT NULL,
    learned        BIGINT NOT NULL,
    forgotten      BOOLEAN NOT NULL,
    unsearched     BIGINT NOT NULL,
    PRIMARY KEY (wallet, id)
);
CREATE INDEX equity_scripts_by_revision ON equity_scripts (wallet, revision);

CREATE TABLE equity_outputs (
    wallet         BIGINT NOT NULL,
    revision       BIGINT NOT NULL,
    id             BYTEA NOT NULL,
    input          BYTEA NOT NULL,
    template       BYTEA NOT NULL,
    script         BYTEA,
    height         BIGINT NOT NULL,
    coinbase       BOOLEAN NOT NULL,
    state          TEXT NOT NULL,
    spent_by       BYTEA NOT NULL,
    PRIMARY KEY (wallet, id)
);
CREATE INDEX equity_outputs_by_revision ON equity_outputs (wallet, revision);

-- A reservation is a transaction whose status is reserved or pending: it holds its inputs.
CREATE TABLE equity_transactions (
    wallet         BIGINT NOT NULL,
    revision       BIGINT NOT NULL,
    id             BYTEA NOT NULL,
    raw            BYTEA NOT NULL,
    status         TEXT NOT NULL,
    height         BIGINT NOT NULL,
    deadline       BIGINT NOT NULL,
    accepted       BOOLEAN NOT NULL,
    problem        TEXT NOT NULL,
    replaces       BYTEA NOT NULL,
    PRIMARY KEY (wallet, id)
);
CREATE INDEX equity_transactions_by_revision ON equity_transactions (wallet, revision);
