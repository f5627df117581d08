ALTER TABLE articles
  ADD COLUMN ask text[] DEFAULT '{}', ADD COLUMN hand_to text, ADD COLUMN file text,
  ADD COLUMN pinned boolean NOT NULL DEFAULT false;
ALTER TABLE sample_articles
  ADD COLUMN ask text[] DEFAULT '{}', ADD COLUMN hand_to text, ADD COLUMN file text,
  ADD COLUMN pinned boolean NOT NULL DEFAULT false;

-- No conversation has `needs_person_at` yet, so an upgrade sends nobody to the queue.
ALTER TABLE conversations ADD COLUMN ticket jsonb, ADD COLUMN needs_person_at timestamptz(3);
CREATE INDEX conversations_needing_person ON conversations (needs_person_at) WHERE needs_person_at IS NOT NULL;
