ALTER TABLE articles ADD COLUMN version integer NOT NULL DEFAULT 1;
CREATE INDEX articles_file_idx ON articles (file);

ALTER TABLE article_originals
  ADD COLUMN ask text[] DEFAULT '{}', ADD COLUMN hand_to text, ADD COLUMN file text,
  ADD COLUMN pinned boolean NOT NULL DEFAULT false;

CREATE TABLE fetched_files (
  address text PRIMARY KEY,
  file_id uuid REFERENCES files(id) ON UPDATE CASCADE ON DELETE CASCADE,
  failure jsonb,
  tried_at timestamptz(3) NOT NULL DEFAULT now()
);
CREATE UNIQUE INDEX fetched_files_file_id_key ON fetched_files (file_id);
