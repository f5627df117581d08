CREATE TABLE article_doubts (
  article_id text PRIMARY KEY,
  doubts jsonb NOT NULL,
  text_hash text
);
