CREATE TABLE reply_marks (
  message_id bigint PRIMARY KEY REFERENCES messages (id) ON DELETE CASCADE ON UPDATE CASCADE,
  conversation_id uuid NOT NULL,
  good boolean NOT NULL,
  note text NOT NULL DEFAULT '',
  staff_name text NOT NULL DEFAULT '',
  created_at timestamptz(3) NOT NULL DEFAULT now()
);
CREATE INDEX reply_marks_conversation_id_idx ON reply_marks (conversation_id);

CREATE TABLE model_reviews (
  conversation_id uuid PRIMARY KEY REFERENCES conversations (id) ON DELETE CASCADE ON UPDATE CASCADE,
  score integer CHECK (score BETWEEN 1 AND 5),
  findings jsonb NOT NULL DEFAULT '[]',
  attempts integer NOT NULL DEFAULT 1,
  claimed_at timestamptz(3) NOT NULL DEFAULT now()
);

CREATE TABLE article_checks (
  article_id text NOT NULL,
  message_id bigint NOT NULL REFERENCES messages (id) ON DELETE CASCADE ON UPDATE CASCADE,
  article_hash text NOT NULL,
  answered boolean NOT NULL,
  PRIMARY KEY (article_id, message_id)
);
CREATE INDEX article_checks_message_id_idx ON article_checks (message_id);

CREATE TABLE eval_cases (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  customer_id uuid REFERENCES customers (id) ON DELETE CASCADE ON UPDATE CASCADE,
  name text NOT NULL,
  messages text[] NOT NULL,
  expect jsonb NOT NULL DEFAULT '{}',
  created_at timestamptz(3) NOT NULL DEFAULT now()
);
CREATE INDEX eval_cases_customer_id_idx ON eval_cases (customer_id);

CREATE TABLE eval_results (
  key text PRIMARY KEY,
  case_id uuid REFERENCES eval_cases (id) ON DELETE CASCADE ON UPDATE CASCADE,
  passed boolean NOT NULL,
  reply_hash text NOT NULL,
  result jsonb
);
CREATE INDEX eval_results_case_id_idx ON eval_results (case_id);
