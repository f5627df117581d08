CREATE TYPE conversation_state AS ENUM ('bot', 'queued', 'staff', 'resolved');
CREATE TYPE author AS ENUM ('customer', 'bot', 'staff', 'note', 'system');
CREATE TYPE message_status AS ENUM ('received', 'unsent', 'sending', 'sent', 'failed', 'delivered', 'read');

CREATE TABLE customers (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  channel text NOT NULL,
  name text,
  address text NOT NULL,
  sender text NOT NULL,
  opted_out boolean NOT NULL DEFAULT false,
  consent_at timestamptz(3),
  last_inbound_at timestamptz(3) NOT NULL,
  created_at timestamptz(3) NOT NULL DEFAULT CURRENT_TIMESTAMP
);

CREATE TABLE aliases (
  key text PRIMARY KEY,
  hidden boolean NOT NULL,
  customer_id uuid NOT NULL REFERENCES customers ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE INDEX aliases_customer_id_idx ON aliases (customer_id);

CREATE TABLE conversations (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  customer_id uuid NOT NULL REFERENCES customers ON DELETE CASCADE ON UPDATE CASCADE,
  channel text NOT NULL,
  state conversation_state NOT NULL DEFAULT 'bot',
  version integer NOT NULL DEFAULT 0,
  newest_message_id bigint NOT NULL DEFAULT 0,
  answered_through bigint NOT NULL DEFAULT 0,
  history_after bigint NOT NULL DEFAULT 0,
  memory jsonb NOT NULL DEFAULT '{}',
  due_at timestamptz(3),
  takeovers integer NOT NULL DEFAULT 0,
  handoff_reason text,
  queued_at timestamptz(3),
  assignee_id text,
  assignee_name text,
  resolution text,
  resolved_at timestamptz(3),
  last_message_at timestamptz(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
  created_at timestamptz(3) NOT NULL DEFAULT CURRENT_TIMESTAMP
);
CREATE INDEX conversations_customer_id_idx ON conversations (customer_id);
CREATE INDEX conversations_created_at_id_idx ON conversations (created_at, id);
CREATE INDEX conversations_state_created_at_id_idx ON conversations (state, created_at, id);
CREATE UNIQUE INDEX conversations_one_open_per_customer ON conversations (customer_id) WHERE state <> 'resolved';
CREATE INDEX conversations_due ON conversations (due_at) WHERE due_at IS NOT NULL;

CREATE TABLE messages (
  id bigserial PRIMARY KEY,
  conversation_id uuid NOT NULL REFERENCES conversations ON DELETE CASCADE ON UPDATE CASCADE,
  customer_id uuid NOT NULL,
  author author NOT NULL,
  kind text NOT NULL DEFAULT 'text',
  text text NOT NULL,
  files jsonb,
  template jsonb,
  staff_id text,
  staff_name text,
  request_key text,
  external_id text,
  status message_status NOT NULL,
  due_at timestamptz(3),
  attempts integer NOT NULL DEFAULT 0,
  attempted_at timestamptz(3),
  sent_to text,
  sent_from text,
  error_code text,
  error text,
  model text,
  input_tokens integer,
  output_tokens integer,
  latency_ms integer,
  article_ids text[] DEFAULT ARRAY[]::text[],
  answered boolean,
  created_at timestamptz(3) NOT NULL DEFAULT CURRENT_TIMESTAMP
);
CREATE UNIQUE INDEX messages_external_id_key ON messages (external_id);
CREATE INDEX messages_conversation_id_id_idx ON messages (conversation_id, id);
CREATE INDEX messages_due ON messages (due_at) WHERE due_at IS NOT NULL;
CREATE INDEX messages_failed ON messages (conversation_id) WHERE status = 'failed';
CREATE INDEX messages_outstanding ON messages (customer_id, id) WHERE status IN ('unsent', 'sending');

CREATE TABLE handoffs (
  id bigserial PRIMARY KEY,
  conversation_id uuid NOT NULL REFERENCES conversations ON DELETE CASCADE ON UPDATE CASCADE,
  reason text NOT NULL,
  announced_at timestamptz(3),
  overdue_at timestamptz(3),
  created_at timestamptz(3) NOT NULL DEFAULT CURRENT_TIMESTAMP
);
CREATE INDEX handoffs_conversation_id_idx ON handoffs (conversation_id);
CREATE INDEX handoffs_unannounced ON handoffs (id) WHERE announced_at IS NULL;

CREATE TABLE senders (
  address text PRIMARY KEY,
  live_since timestamptz(3),
  caught_up_through timestamptz(3),
  next_send_at timestamptz(6) NOT NULL DEFAULT CURRENT_TIMESTAMP
);

CREATE TABLE articles (
  id text PRIMARY KEY,
  title text NOT NULL,
  body text NOT NULL,
  questions text[] DEFAULT ARRAY[]::text[],
  source text,
  url text,
  updated_at timestamptz(3) NOT NULL DEFAULT CURRENT_TIMESTAMP
);
CREATE INDEX articles_source_idx ON articles (source);

CREATE TABLE embeddings (
  model text NOT NULL,
  hash text NOT NULL,
  vector bytea NOT NULL,
  PRIMARY KEY (model, hash)
);

CREATE TABLE settings (
  key text PRIMARY KEY,
  value jsonb NOT NULL
);

CREATE TABLE token_usage (
  day text PRIMARY KEY,
  tokens bigint NOT NULL
);

CREATE TABLE revisions (
  name text PRIMARY KEY,
  revision integer NOT NULL
);

CREATE FUNCTION count_revision() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO revisions VALUES (TG_TABLE_NAME, 1)
  ON CONFLICT (name) DO UPDATE SET revision = revisions.revision + 1;
  RETURN NULL;
END $$;

CREATE TRIGGER count_revision BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON articles
  FOR EACH STATEMENT EXECUTE FUNCTION count_revision();
CREATE TRIGGER count_revision BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON settings
  FOR EACH STATEMENT EXECUTE FUNCTION count_revision();
