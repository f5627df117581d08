-- Today's schema, for reading: what the migrations and functions/ add up to. Nothing runs this file.
-- A test keeps it true. After a change, write it again with: npm test -- test/releases/upgrade --update

CREATE TYPE author AS ENUM ('customer', 'bot', 'staff', 'note', 'system');

CREATE TYPE conversation_state AS ENUM ('bot', 'queued', 'staff', 'resolved');

CREATE TYPE message_status AS ENUM ('received', 'unsent', 'sending', 'sent', 'failed', 'delivered', 'read');

CREATE TYPE priority AS ENUM ('low', 'normal', 'high', 'urgent');

CREATE TYPE role AS ENUM ('admin', 'agent');

CREATE TABLE _prisma_migrations (
  id character varying(36) NOT NULL,
  checksum character varying(64) NOT NULL,
  finished_at timestamp with time zone,
  migration_name character varying(255) NOT NULL,
  logs text,
  rolled_back_at timestamp with time zone,
  started_at timestamp with time zone NOT NULL DEFAULT now(),
  applied_steps_count integer NOT NULL DEFAULT 0,
  PRIMARY KEY (id)
);

CREATE TABLE accounts (
  id text NOT NULL,
  user_id text NOT NULL,
  provider_id text NOT NULL,
  account_id text NOT NULL,
  password text,
  created_at timestamp(3) with time zone NOT NULL DEFAULT CURRENT_TIMESTAMP,
  updated_at timestamp(3) with time zone NOT NULL DEFAULT CURRENT_TIMESTAMP,
  PRIMARY KEY (id),
  FOREIGN KEY (user_id) REFERENCES users(id) ON UPDATE CASCADE ON DELETE CASCADE
);
CREATE INDEX accounts_user_id_idx ON accounts USING btree (user_id);

CREATE TABLE aliases (
  key text NOT NULL,
  hidden boolean NOT NULL,
  customer_id uuid NOT NULL,
  FOREIGN KEY (customer_id) REFERENCES customers(id) ON UPDATE CASCADE ON DELETE CASCADE,
  PRIMARY KEY (key)
);
CREATE INDEX aliases_customer_id_idx ON aliases USING btree (customer_id);

CREATE TABLE article_checks (
  article_id text NOT NULL,
  message_id bigint NOT NULL,
  article_hash text NOT NULL,
  answered boolean NOT NULL,
  FOREIGN KEY (message_id) REFERENCES messages(id) ON UPDATE CASCADE ON DELETE CASCADE,
  PRIMARY KEY (article_id, message_id)
);
CREATE INDEX article_checks_message_id_idx ON article_checks USING btree (message_id);

CREATE TABLE article_conflicts (
  article_id text NOT NULL,
  imported jsonb,
  is_held boolean NOT NULL,
  FOREIGN KEY (article_id) REFERENCES articles(id) ON UPDATE CASCADE ON DELETE CASCADE,
  PRIMARY KEY (article_id)
);

CREATE TABLE article_doubts (
  article_id text NOT NULL,
  doubts jsonb NOT NULL,
  text_hash text,
  PRIMARY KEY (article_id)
);

CREATE TABLE article_originals (
  article_id text NOT NULL,
  title text NOT NULL,
  body text NOT NULL,
  questions text[],
  ask text[] DEFAULT '{}'::text[],
  hand_to text,
  file text,
  pinned boolean NOT NULL DEFAULT false,
  PRIMARY KEY (article_id)
);

CREATE TABLE articles (
  id text NOT NULL,
  title text NOT NULL,
  body text NOT NULL,
  questions text[] DEFAULT ARRAY[]::text[],
  source text,
  url text,
  updated_at timestamp(3) with time zone NOT NULL DEFAULT CURRENT_TIMESTAMP,
  ask text[] DEFAULT '{}'::text[],
  hand_to text,
  file text,
  pinned boolean NOT NULL DEFAULT false,
  version integer NOT NULL DEFAULT 1,
  PRIMARY KEY (id)
);
CREATE INDEX articles_file_idx ON articles USING btree (file);
CREATE INDEX articles_source_idx ON articles USING btree (source);
CREATE TRIGGER count_revision BEFORE INSERT OR DELETE OR UPDATE OR TRUNCATE ON articles FOR EACH STATEMENT EXECUTE FUNCTION count_revision('articles');
CREATE TRIGGER count_version BEFORE UPDATE ON articles FOR EACH ROW WHEN ((((((((old.title IS DISTINCT FROM new.title) OR (old.body IS DISTINCT FROM new.body)) OR (old.questions IS DISTINCT FROM new.questions)) OR (old.ask IS DISTINCT FROM new.ask)) OR (old.hand_to IS DISTINCT FROM new.hand_to)) OR (old.file IS DISTINCT FROM new.file)) OR (old.pinned IS DISTINCT FROM new.pinned))) EXECUTE FUNCTION count_version();
CREATE TRIGGER track_original AFTER DELETE OR UPDATE ON articles FOR EACH ROW WHEN ((old.source IS NOT NULL)) EXECUTE FUNCTION track_original();

CREATE TABLE attachments (
  message_id bigint NOT NULL,
  token text NOT NULL,
  expires_at timestamp(3) with time zone NOT NULL,
  file_id uuid NOT NULL,
  FOREIGN KEY (file_id) REFERENCES files(id) ON UPDATE CASCADE ON DELETE RESTRICT,
  FOREIGN KEY (message_id) REFERENCES messages(id) ON UPDATE CASCADE ON DELETE CASCADE,
  PRIMARY KEY (message_id)
);
CREATE INDEX attachments_file_id_idx ON attachments USING btree (file_id);
CREATE UNIQUE INDEX attachments_token_key ON attachments USING btree (token);
CREATE TRIGGER release_upload AFTER DELETE ON attachments FOR EACH ROW EXECUTE FUNCTION release_upload();

CREATE TABLE audit_events (
  id bigint NOT NULL DEFAULT nextval('audit_events_id_seq'::regclass),
  actor_id text NOT NULL,
  actor_name text NOT NULL,
  action text NOT NULL,
  detail jsonb NOT NULL,
  fold_key text,
  count integer NOT NULL DEFAULT 1,
  created_at timestamp(3) with time zone NOT NULL DEFAULT now(),
  PRIMARY KEY (id)
);
CREATE UNIQUE INDEX audit_events_fold_key_key ON audit_events USING btree (fold_key);

CREATE TABLE checklist_marks (
  name text NOT NULL,
  PRIMARY KEY (name)
);

CREATE TABLE closed_questions (
  message_id bigint NOT NULL,
  article_id text,
  created_at timestamp(3) with time zone NOT NULL DEFAULT CURRENT_TIMESTAMP,
  FOREIGN KEY (message_id) REFERENCES messages(id) ON UPDATE CASCADE ON DELETE CASCADE,
  PRIMARY KEY (message_id)
);

CREATE TABLE conversation_summaries (
  conversation_id uuid NOT NULL,
  version integer NOT NULL,
  newest_message_id bigint NOT NULL,
  reason text,
  thanked boolean NOT NULL,
  article_id text,
  first_at timestamp(3) with time zone,
  last_at timestamp(3) with time zone,
  received integer NOT NULL,
  from_bot integer NOT NULL,
  from_staff integer NOT NULL,
  input_tokens bigint NOT NULL,
  output_tokens bigint NOT NULL,
  bot_times integer[],
  staff_times double precision[],
  accounted_version integer,
  unsettled boolean,
  failed integer,
  answered_last boolean,
  fates text[],
  received_at timestamp(3) with time zone[],
  losses jsonb,
  staff_work jsonb,
  amended_at timestamp(3) with time zone,
  FOREIGN KEY (conversation_id) REFERENCES conversations(id) ON UPDATE CASCADE ON DELETE CASCADE,
  PRIMARY KEY (conversation_id)
);
CREATE INDEX conversation_summaries_last_at_idx ON conversation_summaries USING btree (last_at);
CREATE INDEX conversation_summaries_losses ON conversation_summaries USING btree (last_at) WHERE (losses IS NOT NULL);
CREATE INDEX conversation_summaries_unsettled ON conversation_summaries USING btree (conversation_id) WHERE ((failed > 0) OR unsettled);

CREATE TABLE conversations (
  id uuid NOT NULL DEFAULT gen_random_uuid(),
  customer_id uuid NOT NULL,
  channel text NOT NULL,
  state conversation_state NOT NULL DEFAULT 'bot'::conversation_state,
  version integer NOT NULL DEFAULT 0,
  newest_message_id bigint NOT NULL DEFAULT 0,
  answered_through bigint NOT NULL DEFAULT 0,
  history_after bigint NOT NULL DEFAULT 0,
  memory jsonb NOT NULL DEFAULT '{}'::jsonb,
  due_at timestamp(3) with time zone,
  takeovers integer NOT NULL DEFAULT 0,
  handoff_reason text,
  queued_at timestamp(3) with time zone,
  assignee_id text,
  assignee_name text,
  resolution text,
  resolved_at timestamp(3) with time zone,
  last_message_at timestamp(3) with time zone NOT NULL DEFAULT CURRENT_TIMESTAMP,
  created_at timestamp(3) with time zone NOT NULL DEFAULT CURRENT_TIMESTAMP,
  priority priority NOT NULL DEFAULT 'normal'::priority,
  topic text,
  needs_attention boolean NOT NULL DEFAULT false,
  rating_asked_at timestamp(3) with time zone,
  rating integer,
  sender text,
  last_inbound_at timestamp(3) with time zone,
  waiting_since timestamp(3) with time zone,
  wait_alert text,
  snoozed boolean NOT NULL DEFAULT false,
  snoozed_until timestamp(3) with time zone,
  reassured_at timestamp(3) with time zone,
  approval jsonb,
  amended_at timestamp(3) with time zone,
  ticket jsonb,
  needs_person_at timestamp(3) with time zone,
  FOREIGN KEY (customer_id) REFERENCES customers(id) ON UPDATE CASCADE ON DELETE CASCADE,
  PRIMARY KEY (id),
  CHECK (((rating >= 1) AND (rating <= 5)))
);
CREATE INDEX conversations_amended ON conversations USING btree (amended_at) WHERE (amended_at IS NOT NULL);
CREATE INDEX conversations_created_at_id_idx ON conversations USING btree (created_at, id);
CREATE INDEX conversations_customer_id_idx ON conversations USING btree (customer_id);
CREATE INDEX conversations_due ON conversations USING btree (due_at) WHERE (due_at IS NOT NULL);
CREATE INDEX conversations_needing_person ON conversations USING btree (needs_person_at) WHERE (needs_person_at IS NOT NULL);
CREATE UNIQUE INDEX conversations_one_open_per_number ON conversations USING btree (customer_id, sender) NULLS NOT DISTINCT WHERE (state <> 'resolved'::conversation_state);
CREATE INDEX conversations_resolved ON conversations USING btree (resolved_at, id) WHERE (resolved_at IS NOT NULL);
CREATE INDEX conversations_resolved_by_staff ON conversations USING btree (resolved_at) WHERE (resolution = 'staff'::text);
CREATE INDEX conversations_state_created_at_id_idx ON conversations USING btree (state, created_at, id);
CREATE TRIGGER owe_rating AFTER UPDATE OF rating ON conversations FOR EACH ROW WHEN (((new.rating IS NOT NULL) AND (new.rating IS DISTINCT FROM old.rating))) EXECUTE FUNCTION owe_event('conversation.rating');
CREATE TRIGGER owe_resolved AFTER UPDATE OF resolution ON conversations FOR EACH ROW WHEN (((new.state = 'resolved'::conversation_state) AND (old.state <> 'resolved'::conversation_state) AND ((new.newest_message_id > 0) OR (old.version > 0)))) EXECUTE FUNCTION owe_event('conversation.resolved');
CREATE TRIGGER push_message AFTER UPDATE OF newest_message_id ON conversations FOR EACH ROW EXECUTE FUNCTION push_message();

CREATE TABLE customers (
  id uuid NOT NULL DEFAULT gen_random_uuid(),
  channel text NOT NULL,
  name text,
  address text NOT NULL,
  sender text NOT NULL,
  opted_out boolean NOT NULL DEFAULT false,
  consent_at timestamp(3) with time zone,
  last_inbound_at timestamp(3) with time zone NOT NULL,
  created_at timestamp(3) with time zone NOT NULL DEFAULT CURRENT_TIMESTAMP,
  was_forgotten boolean NOT NULL DEFAULT false,
  given_name text,
  notes text NOT NULL DEFAULT ''::text,
  tags text[] NOT NULL DEFAULT '{}'::text[],
  blocked_at timestamp(3) with time zone,
  marketing_stopped_at timestamp(3) with time zone,
  PRIMARY KEY (id)
);

CREATE TABLE deleted_articles (
  source text NOT NULL,
  id text NOT NULL,
  url text,
  imported jsonb NOT NULL,
  PRIMARY KEY (source, id)
);

CREATE TABLE embeddings (
  model text NOT NULL,
  hash text NOT NULL,
  vector bytea NOT NULL,
  PRIMARY KEY (model, hash)
);

CREATE TABLE eval_cases (
  id uuid NOT NULL DEFAULT gen_random_uuid(),
  customer_id uuid,
  name text NOT NULL,
  messages text[] NOT NULL,
  expect jsonb NOT NULL DEFAULT '{}'::jsonb,
  created_at timestamp(3) with time zone NOT NULL DEFAULT now(),
  stubs jsonb NOT NULL DEFAULT '[]'::jsonb,
  FOREIGN KEY (customer_id) REFERENCES customers(id) ON UPDATE CASCADE ON DELETE CASCADE,
  PRIMARY KEY (id)
);
CREATE INDEX eval_cases_customer_id_idx ON eval_cases USING btree (customer_id);

CREATE TABLE eval_results (
  key text NOT NULL,
  case_id uuid,
  passed boolean NOT NULL,
  reply_hash text NOT NULL,
  result jsonb,
  FOREIGN KEY (case_id) REFERENCES eval_cases(id) ON UPDATE CASCADE ON DELETE CASCADE,
  PRIMARY KEY (key)
);
CREATE INDEX eval_results_case_id_idx ON eval_results USING btree (case_id);

CREATE TABLE event_receiver (
  id boolean NOT NULL DEFAULT true,
  CHECK (id),
  PRIMARY KEY (id)
);

CREATE TABLE faults (
  key text NOT NULL,
  id uuid NOT NULL DEFAULT gen_random_uuid(),
  verdict text NOT NULL,
  cause jsonb NOT NULL,
  cure jsonb NOT NULL,
  sender text,
  raised_at timestamp(3) with time zone NOT NULL DEFAULT now(),
  seen_at timestamp(3) with time zone NOT NULL DEFAULT now(),
  lapses boolean NOT NULL DEFAULT false,
  alert_due_at timestamp(3) with time zone DEFAULT now(),
  PRIMARY KEY (key)
);
CREATE TRIGGER push_fault AFTER INSERT ON faults FOR EACH ROW EXECUTE FUNCTION push_fault();

CREATE TABLE fetched_files (
  address text NOT NULL,
  file_id uuid,
  failure jsonb,
  tried_at timestamp(3) with time zone NOT NULL DEFAULT now(),
  FOREIGN KEY (file_id) REFERENCES files(id) ON UPDATE CASCADE ON DELETE CASCADE,
  PRIMARY KEY (address)
);
CREATE UNIQUE INDEX fetched_files_file_id_key ON fetched_files USING btree (file_id);

CREATE TABLE file_chunks (
  file_id uuid NOT NULL,
  start integer NOT NULL,
  bytes bytea NOT NULL,
  FOREIGN KEY (file_id) REFERENCES files(id) ON UPDATE CASCADE ON DELETE CASCADE,
  PRIMARY KEY (file_id, start)
);

CREATE TABLE file_fetches (
  message_id bigint NOT NULL,
  "position" integer NOT NULL,
  due_at timestamp(3) with time zone NOT NULL DEFAULT now(),
  attempts integer NOT NULL DEFAULT 0,
  FOREIGN KEY (message_id) REFERENCES messages(id) ON UPDATE CASCADE ON DELETE CASCADE,
  PRIMARY KEY (message_id, "position")
);

CREATE TABLE files (
  id uuid NOT NULL DEFAULT gen_random_uuid(),
  name text NOT NULL,
  content_type text NOT NULL,
  size integer,
  message_id bigint,
  "position" integer,
  created_at timestamp(3) with time zone NOT NULL DEFAULT now(),
  FOREIGN KEY (message_id) REFERENCES messages(id) ON UPDATE CASCADE ON DELETE CASCADE,
  PRIMARY KEY (id)
);
CREATE INDEX files_message_id_idx ON files USING btree (message_id);
CREATE UNIQUE INDEX files_whole_key ON files USING btree (message_id, "position") WHERE (size IS NOT NULL);

CREATE TABLE forgotten_aliases (
  hash bytea NOT NULL,
  erased_at timestamp(3) with time zone,
  opted_out boolean NOT NULL,
  consent_at timestamp(3) with time zone,
  marketing_stopped_at timestamp(3) with time zone,
  PRIMARY KEY (hash)
);

CREATE TABLE forgotten_messages (
  hash bytea NOT NULL,
  created_at timestamp(3) with time zone NOT NULL DEFAULT now(),
  PRIMARY KEY (hash)
);

CREATE TABLE handoffs (
  id bigint NOT NULL DEFAULT nextval('handoffs_id_seq'::regclass),
  conversation_id uuid NOT NULL,
  reason text NOT NULL,
  announced_at timestamp(3) with time zone,
  overdue_at timestamp(3) with time zone,
  created_at timestamp(3) with time zone NOT NULL DEFAULT CURRENT_TIMESTAMP,
  in_transcript boolean NOT NULL DEFAULT false,
  triaged_through bigint,
  triaged_at timestamp(3) with time zone,
  FOREIGN KEY (conversation_id) REFERENCES conversations(id) ON UPDATE CASCADE ON DELETE CASCADE,
  PRIMARY KEY (id)
);
CREATE INDEX handoffs_conversation_id_idx ON handoffs USING btree (conversation_id);
CREATE INDEX handoffs_unannounced ON handoffs USING btree (id) WHERE (announced_at IS NULL);
CREATE TRIGGER owe_handoff AFTER INSERT ON handoffs FOR EACH ROW EXECUTE FUNCTION owe_event('conversation.handoff');
CREATE TRIGGER push_handoff AFTER INSERT ON handoffs FOR EACH ROW WHEN ((new.announced_at IS NULL)) EXECUTE FUNCTION push_handoff();
CREATE TRIGGER push_overdue AFTER UPDATE OF overdue_at ON handoffs FOR EACH ROW WHEN (((old.overdue_at IS NULL) AND (new.overdue_at IS NOT NULL))) EXECUTE FUNCTION push_handoff();

CREATE TABLE invitations (
  id uuid NOT NULL DEFAULT gen_random_uuid(),
  token_hash text NOT NULL,
  role role NOT NULL,
  inviter_id text NOT NULL,
  inviter_name text NOT NULL,
  expires_at timestamp(3) with time zone NOT NULL,
  used boolean NOT NULL DEFAULT false,
  PRIMARY KEY (id)
);
CREATE UNIQUE INDEX invitations_token_hash_key ON invitations USING btree (token_hash);

CREATE TABLE job_rounds (
  name text NOT NULL,
  count bigint NOT NULL DEFAULT 1,
  PRIMARY KEY (name)
);

CREATE TABLE message_words (
  message_id bigint NOT NULL,
  conversation_id uuid NOT NULL,
  words tsvector NOT NULL,
  FOREIGN KEY (message_id) REFERENCES messages(id) ON UPDATE CASCADE ON DELETE CASCADE,
  PRIMARY KEY (message_id)
);
CREATE INDEX message_words_conversation_id_idx ON message_words USING btree (conversation_id);
CREATE INDEX message_words_words_idx ON message_words USING gin (words);

CREATE TABLE messages (
  id bigint NOT NULL DEFAULT nextval('messages_id_seq'::regclass),
  conversation_id uuid NOT NULL,
  customer_id uuid NOT NULL,
  author author NOT NULL,
  kind text NOT NULL DEFAULT 'text'::text,
  text text NOT NULL,
  files jsonb,
  template jsonb,
  staff_id text,
  staff_name text,
  request_key text,
  external_id text,
  status message_status NOT NULL,
  due_at timestamp(3) with time zone,
  attempts integer NOT NULL DEFAULT 0,
  attempted_at timestamp(3) with time zone,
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
  created_at timestamp(3) with time zone NOT NULL DEFAULT CURRENT_TIMESTAMP,
  transcript text,
  mood text,
  retried boolean NOT NULL DEFAULT false,
  quoted jsonb,
  advert text,
  choices jsonb,
  menu text,
  picked text,
  held boolean NOT NULL DEFAULT false,
  description jsonb,
  answers_after bigint,
  from_instructions boolean,
  kept_for text,
  bounced_ids text[],
  FOREIGN KEY (conversation_id) REFERENCES conversations(id) ON UPDATE CASCADE ON DELETE CASCADE,
  PRIMARY KEY (id)
);
CREATE INDEX messages_by_time ON messages USING brin (created_at) WITH (autosummarize='on');
CREATE INDEX messages_conversation_id_id_idx ON messages USING btree (conversation_id, id);
CREATE INDEX messages_due ON messages USING btree (due_at) WHERE (due_at IS NOT NULL);
CREATE UNIQUE INDEX messages_external_id_key ON messages USING btree (external_id);
CREATE INDEX messages_failed ON messages USING btree (conversation_id) WHERE (status = 'failed'::message_status);
CREATE INDEX messages_held ON messages USING btree (customer_id) WHERE held;
CREATE INDEX messages_kept ON messages USING btree (kept_for) WHERE (kept_for IS NOT NULL);
CREATE UNIQUE INDEX messages_notification_key ON messages USING btree (request_key) WHERE (kind = 'notification'::text);
CREATE INDEX messages_notifications ON messages USING btree (created_at) WHERE (kind = 'notification'::text);
CREATE INDEX messages_outstanding ON messages USING btree (customer_id, id) WHERE (status = ANY (ARRAY['unsent'::message_status, 'sending'::message_status]));
CREATE TRIGGER forget_words AFTER UPDATE OF text, transcript ON messages FOR EACH ROW EXECUTE FUNCTION forget_words();
CREATE TRIGGER note_deleted_messages AFTER DELETE ON messages REFERENCING OLD TABLE AS deleted FOR EACH STATEMENT EXECUTE FUNCTION note_deleted_messages();
CREATE TRIGGER owe_fetches AFTER INSERT ON messages FOR EACH ROW WHEN (((new.files IS NOT NULL) AND (new.external_id IS NOT NULL) AND (new.kind <> 'blocked'::text))) EXECUTE FUNCTION owe_fetches();
CREATE TRIGGER owe_message AFTER INSERT OR UPDATE OF status ON messages FOR EACH ROW EXECUTE FUNCTION owe_message_event();
CREATE TRIGGER push_event AFTER INSERT ON messages FOR EACH ROW EXECUTE FUNCTION push_event();

CREATE TABLE model_reviews (
  conversation_id uuid NOT NULL,
  score integer,
  findings jsonb NOT NULL DEFAULT '[]'::jsonb,
  attempts integer NOT NULL DEFAULT 1,
  claimed_at timestamp(3) with time zone NOT NULL DEFAULT now(),
  FOREIGN KEY (conversation_id) REFERENCES conversations(id) ON UPDATE CASCADE ON DELETE CASCADE,
  PRIMARY KEY (conversation_id),
  CHECK (((score >= 1) AND (score <= 5)))
);

CREATE TABLE noticed_losses (
  message_id bigint NOT NULL,
  alerted_at timestamp(3) with time zone,
  FOREIGN KEY (message_id) REFERENCES messages(id) ON UPDATE CASCADE ON DELETE CASCADE,
  PRIMARY KEY (message_id)
);

CREATE TABLE outgoing_events (
  "position" bigint NOT NULL DEFAULT nextval('outgoing_events_position_seq'::regclass),
  id uuid NOT NULL DEFAULT gen_random_uuid(),
  conversation_id uuid NOT NULL,
  name text NOT NULL,
  message_id bigint,
  detail jsonb,
  due_at timestamp(3) with time zone NOT NULL DEFAULT CURRENT_TIMESTAMP,
  attempts integer NOT NULL DEFAULT 0,
  created_at timestamp(3) with time zone NOT NULL DEFAULT CURRENT_TIMESTAMP,
  FOREIGN KEY (conversation_id) REFERENCES conversations(id) ON UPDATE CASCADE ON DELETE CASCADE,
  PRIMARY KEY ("position")
);
CREATE INDEX outgoing_events_conversation_id_position_idx ON outgoing_events USING btree (conversation_id, "position");
CREATE INDEX outgoing_events_due_at_idx ON outgoing_events USING btree (due_at);

CREATE TABLE push_subscriptions (
  session_id text NOT NULL,
  endpoint text NOT NULL,
  p256dh text NOT NULL,
  auth text NOT NULL,
  locale text,
  PRIMARY KEY (session_id),
  FOREIGN KEY (session_id) REFERENCES sessions(id) ON UPDATE CASCADE ON DELETE CASCADE
);
CREATE UNIQUE INDEX push_subscriptions_endpoint_key ON push_subscriptions USING btree (endpoint);

CREATE TABLE pushes (
  id bigint NOT NULL DEFAULT nextval('pushes_id_seq'::regclass),
  session_id text NOT NULL,
  conversation_id uuid,
  kind text NOT NULL,
  message_id bigint,
  due_at timestamp(3) with time zone DEFAULT CURRENT_TIMESTAMP,
  attempts integer NOT NULL DEFAULT 0,
  created_at timestamp(3) with time zone NOT NULL DEFAULT CURRENT_TIMESTAMP,
  notice jsonb,
  PRIMARY KEY (id),
  FOREIGN KEY (session_id) REFERENCES push_subscriptions(session_id) ON UPDATE CASCADE ON DELETE CASCADE
);
CREATE INDEX pushes_conversation_id_idx ON pushes USING btree (conversation_id);

CREATE TABLE read_marks (
  conversation_id uuid NOT NULL,
  staff_id text NOT NULL,
  through bigint NOT NULL,
  FOREIGN KEY (conversation_id) REFERENCES conversations(id) ON UPDATE CASCADE ON DELETE CASCADE,
  PRIMARY KEY (conversation_id, staff_id)
);

CREATE TABLE reply_marks (
  message_id bigint NOT NULL,
  conversation_id uuid NOT NULL,
  good boolean NOT NULL,
  note text NOT NULL DEFAULT ''::text,
  staff_name text NOT NULL DEFAULT ''::text,
  created_at timestamp(3) with time zone NOT NULL DEFAULT now(),
  FOREIGN KEY (message_id) REFERENCES messages(id) ON UPDATE CASCADE ON DELETE CASCADE,
  PRIMARY KEY (message_id)
);
CREATE INDEX reply_marks_conversation_id_idx ON reply_marks USING btree (conversation_id);

CREATE TABLE revisions (
  name text NOT NULL,
  revision integer NOT NULL,
  PRIMARY KEY (name)
);

CREATE TABLE sample_articles (
  id text NOT NULL,
  title text NOT NULL,
  body text NOT NULL,
  questions text[] DEFAULT ARRAY[]::text[],
  ask text[] DEFAULT '{}'::text[],
  hand_to text,
  file text,
  pinned boolean NOT NULL DEFAULT false,
  PRIMARY KEY (id)
);
CREATE TRIGGER count_revision BEFORE INSERT OR DELETE OR UPDATE OR TRUNCATE ON sample_articles FOR EACH STATEMENT EXECUTE FUNCTION count_revision('articles');

CREATE TABLE search_progress (
  id boolean NOT NULL DEFAULT true,
  settled_through bigint NOT NULL DEFAULT 0,
  seen_through bigint NOT NULL DEFAULT 0,
  seen_at timestamp(3) with time zone NOT NULL DEFAULT CURRENT_TIMESTAMP,
  CHECK (id),
  PRIMARY KEY (id)
);

CREATE TABLE secrets (
  name text NOT NULL,
  value text NOT NULL,
  PRIMARY KEY (name)
);

CREATE TABLE senders (
  address text NOT NULL,
  live_since timestamp(3) with time zone,
  caught_up_through timestamp(3) with time zone,
  next_send_at timestamp(6) with time zone NOT NULL DEFAULT CURRENT_TIMESTAMP,
  provider_id text,
  PRIMARY KEY (address)
);

CREATE TABLE sessions (
  id text NOT NULL,
  user_id text NOT NULL,
  token text NOT NULL,
  ip_address text,
  user_agent text,
  expires_at timestamp(3) with time zone NOT NULL,
  created_at timestamp(3) with time zone NOT NULL DEFAULT CURRENT_TIMESTAMP,
  updated_at timestamp(3) with time zone NOT NULL DEFAULT CURRENT_TIMESTAMP,
  PRIMARY KEY (id),
  UNIQUE (token),
  FOREIGN KEY (user_id) REFERENCES users(id) ON UPDATE CASCADE ON DELETE CASCADE
);
CREATE UNIQUE INDEX sessions_token_key ON sessions USING btree (token);
CREATE INDEX sessions_user_id_idx ON sessions USING btree (user_id);

CREATE TABLE settings (
  key text NOT NULL,
  value jsonb NOT NULL,
  PRIMARY KEY (key)
);
CREATE TRIGGER count_revision BEFORE INSERT OR DELETE OR UPDATE OR TRUNCATE ON settings FOR EACH STATEMENT EXECUTE FUNCTION count_revision('settings');

CREATE TABLE setup_links (
  token_hash text NOT NULL,
  expires_at timestamp(3) with time zone NOT NULL,
  PRIMARY KEY (token_hash)
);

CREATE TABLE sign_in_attempts (
  key text NOT NULL,
  count integer NOT NULL,
  resets_at timestamp(3) with time zone NOT NULL,
  PRIMARY KEY (key)
);

CREATE TABLE sources (
  name text NOT NULL,
  address text,
  options jsonb NOT NULL DEFAULT '{}'::jsonb,
  checked_at timestamp(3) with time zone NOT NULL DEFAULT now(),
  result jsonb,
  failure jsonb,
  PRIMARY KEY (name)
);
CREATE TRIGGER clear_source_fault AFTER DELETE OR UPDATE ON sources FOR EACH ROW WHEN ((old.failure IS NOT NULL)) EXECUTE FUNCTION clear_source_fault();

CREATE TABLE summarised_weeks (
  monday text NOT NULL,
  PRIMARY KEY (monday)
);

CREATE TABLE token_usage (
  day text NOT NULL,
  tokens bigint NOT NULL,
  PRIMARY KEY (day)
);

CREATE TABLE tool_calls (
  id uuid NOT NULL,
  conversation_id uuid NOT NULL,
  message_id bigint,
  tool text NOT NULL,
  arguments jsonb NOT NULL,
  status text NOT NULL,
  result text,
  duration_ms integer,
  created_at timestamp(3) with time zone NOT NULL DEFAULT CURRENT_TIMESTAMP,
  FOREIGN KEY (conversation_id) REFERENCES conversations(id) ON UPDATE CASCADE ON DELETE CASCADE,
  PRIMARY KEY (id)
);
CREATE INDEX tool_calls_conversation_id_idx ON tool_calls USING btree (conversation_id);

CREATE TABLE triage_steps (
  handoff_id bigint NOT NULL,
  name text NOT NULL,
  status text NOT NULL,
  findings jsonb NOT NULL,
  error text,
  created_at timestamp(3) with time zone NOT NULL DEFAULT CURRENT_TIMESTAMP,
  FOREIGN KEY (handoff_id) REFERENCES handoffs(id) ON UPDATE CASCADE ON DELETE CASCADE,
  PRIMARY KEY (handoff_id, name)
);

CREATE TABLE users (
  id text NOT NULL,
  name text NOT NULL,
  email text NOT NULL,
  email_verified boolean NOT NULL DEFAULT false,
  image text,
  role role NOT NULL,
  disabled boolean NOT NULL DEFAULT false,
  created_at timestamp(3) with time zone NOT NULL DEFAULT CURRENT_TIMESTAMP,
  updated_at timestamp(3) with time zone NOT NULL DEFAULT CURRENT_TIMESTAMP,
  locale text,
  topics text[] DEFAULT '{}'::text[],
  UNIQUE (email),
  PRIMARY KEY (id)
);
CREATE UNIQUE INDEX users_email_key ON users USING btree (email);

CREATE TABLE viewers (
  conversation_id uuid NOT NULL,
  staff_id text NOT NULL,
  name text NOT NULL,
  typing boolean NOT NULL,
  seen_at timestamp(3) with time zone NOT NULL,
  FOREIGN KEY (conversation_id) REFERENCES conversations(id) ON UPDATE CASCADE ON DELETE CASCADE,
  PRIMARY KEY (conversation_id, staff_id)
);

CREATE TYPE carried_replies AS (
  ids bigint[],
  check_after_ms integer
);

CREATE TYPE deferred_turn AS (
  conversation_id uuid,
  since timestamp with time zone
);

CREATE TYPE finished_turn AS (
  conversation_id uuid,
  version integer,
  through bigint,
  is_pressing boolean,
  kind text,
  parts text[],
  choices jsonb,
  menu text,
  attachments jsonb,
  may_hold boolean,
  can_send_now boolean,
  lease_ms integer,
  model text,
  input_tokens integer,
  output_tokens integer,
  latency_ms integer,
  answered boolean,
  mood text,
  article_ids text[],
  from_instructions boolean,
  used_tools boolean,
  closes_choices boolean,
  picked text,
  handoff text,
  leaves_queue boolean,
  approval jsonb,
  ends_approval boolean,
  history_after bigint,
  memory jsonb,
  ticket jsonb,
  topic text,
  drops_ticket boolean,
  needs_person_in_ms integer
);

CREATE TYPE new_message AS (
  channel text,
  external_id text,
  phone_key text,
  hidden_key text,
  address text,
  sender text,
  name text,
  kind text,
  text text,
  files jsonb,
  quotes text,
  tapped text,
  advert text,
  sent_at timestamp with time zone,
  late_from timestamp with time zone,
  opts_out boolean,
  ordinary_word text,
  rating integer,
  is_parting boolean,
  is_wordless boolean,
  is_small_talk boolean,
  lease_ms integer
);

CREATE TYPE progress_report AS (
  message_id bigint,
  external_id text,
  status message_status,
  code text,
  cause text,
  opted_out boolean,
  content_refused boolean,
  cut_off text
);

CREATE TYPE wanted_turn AS (
  conversation_id uuid
);

-- FUNCTION clear_source_fault() RETURNS trigger
-- FUNCTION closing_kind(resolved conversations, message new_message, dated timestamp with time zone, has_released boolean) RETURNS text
-- FUNCTION commit_turn(turn finished_turn) RETURNS json
-- FUNCTION count_revision() RETURNS trigger
-- FUNCTION count_version() RETURNS trigger
-- FUNCTION defer_turn(turn deferred_turn) RETURNS boolean
-- FUNCTION discard_upload(upload uuid) RETURNS void
-- FUNCTION end_triage_wait(conversation uuid) RETURNS void
-- FUNCTION find_debt(c conversations) RETURNS text
-- FUNCTION find_obstacle(c conversations, u customers, kind text, template jsonb) RETURNS text
-- FUNCTION find_person_for(lost messages) RETURNS void
-- FUNCTION first_status(turn finished_turn, customer uuid, obstacle text) RETURNS message_status
-- FUNCTION follow_failure(was messages, code text, is_opt_out boolean, is_content_refused boolean) RETURNS void
-- FUNCTION forget_conversations(doomed uuid[]) RETURNS integer
-- FUNCTION forget_customers(doomed uuid[], erased timestamp with time zone) RETURNS void
-- FUNCTION forget_words() RETURNS trigger
-- FUNCTION has_written_since(c conversations, message bigint, trait text) RETURNS boolean
-- FUNCTION identify_customer(phone_key text, hidden_key text, of_channel text) RETURNS uuid
-- FUNCTION inherit_consent(heir uuid, earlier uuid) RETURNS void
-- FUNCTION is_duplicate(customer uuid, message new_message) RETURNS boolean
-- FUNCTION is_forgotten(external_id text, phone_key text, hidden_key text, late_from timestamp with time zone, opts_out boolean) RETURNS boolean
-- FUNCTION is_looked_after(topic text) RETURNS boolean
-- FUNCTION is_lost_reply(m messages) RETURNS boolean
-- FUNCTION keep_reply(m messages, fault text, bounced_id text, code text, cause text) RETURNS void
-- FUNCTION keyed_hash(plain text) RETURNS bytea
-- FUNCTION kinds_with(trait text) RETURNS text[]
-- FUNCTION knows_of_wait(c conversations) RETURNS boolean
-- FUNCTION last_reply(conversation uuid, counts_handoff boolean) RETURNS bigint
-- FUNCTION lock_aliases(owners uuid[]) RETURNS void
-- FUNCTION looking_after(topic text) RETURNS SETOF text
-- FUNCTION mark_carried(replies carried_replies) RETURNS boolean
-- FUNCTION may_keep(m messages) RETURNS boolean
-- FUNCTION note_deleted_messages() RETURNS trigger
-- FUNCTION note_undelivered(conversation uuid) RETURNS void
-- FUNCTION open_conversation(u customers, message new_message, previous conversations, has_released boolean) RETURNS uuid
-- FUNCTION owe_event() RETURNS trigger
-- FUNCTION owe_fetches() RETURNS trigger
-- FUNCTION owe_message_event() RETURNS trigger
-- FUNCTION push_event() RETURNS trigger
-- FUNCTION push_fault() RETURNS trigger
-- FUNCTION push_handoff() RETURNS trigger
-- FUNCTION push_message() RETURNS trigger
-- FUNCTION push_to_admins(title jsonb, body jsonb, path text) RETURNS void
-- FUNCTION push_undelivered(conversation uuid, staff text) RETURNS void
-- FUNCTION put_in_queue(conversation uuid, reason text, since timestamp with time zone, has_own_line boolean, is_overdue boolean, is_silent boolean) RETURNS void
-- FUNCTION read_quote(customer uuid, quotes text, tapped text, OUT quoted jsonb, OUT label text) RETURNS record
-- FUNCTION read_turn(wanted uuid) RETURNS json
-- FUNCTION recall_customer(customer uuid, phone_key text, hidden_key text) RETURNS void
-- FUNCTION record_consent(u customers, message new_message) RETURNS text
-- FUNCTION record_progress(report progress_report) RETURNS json
-- FUNCTION record_transcript(voice_note bigint, words text, command text, ordinary_word text) RETURNS text
-- FUNCTION release_held(customer uuid, to_number text) RETURNS boolean
-- FUNCTION release_upload() RETURNS trigger
-- FUNCTION resend_lost_replies(conversation uuid) RETURNS boolean
-- FUNCTION rings_for(staff text, c conversations) RETURNS boolean
-- FUNCTION routes_by_topic() RETURNS boolean
-- FUNCTION run_calls(calls jsonb) RETURNS json
-- FUNCTION show_handoffs(wanted uuid, wordings jsonb) RETURNS void
-- FUNCTION store_message(message new_message) RETURNS json
-- FUNCTION subscribed_sessions(staff text) RETURNS SETOF text
-- FUNCTION track_original() RETURNS trigger
-- FUNCTION triage_deadline() RETURNS timestamp with time zone
-- FUNCTION was_asked_about(customer uuid, word text) RETURNS boolean
-- FUNCTION was_deleted(u customers, message new_message) RETURNS boolean
-- FUNCTION window_closes_at(c conversations, u customers) RETURNS timestamp with time zone
-- FUNCTION write_reply(turn finished_turn, c conversations, u customers, status message_status) RETURNS bigint
