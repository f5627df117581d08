CREATE TABLE sources (
  name text PRIMARY KEY,
  address text,
  options jsonb NOT NULL DEFAULT '{}',
  checked_at timestamptz(3) NOT NULL DEFAULT now(),
  result jsonb,
  failure jsonb
);

-- They count as just checked, so that an upgrade leaves a day before any is fetched again.
INSERT INTO sources (name, address)
SELECT source, CASE WHEN bool_or(url IS NOT NULL) THEN source END FROM articles WHERE source IS NOT NULL GROUP BY source;

CREATE TABLE deleted_articles (
  source text NOT NULL,
  id text NOT NULL,
  url text,
  imported jsonb NOT NULL,
  PRIMARY KEY (source, id)
);

CREATE TABLE article_conflicts (
  article_id text PRIMARY KEY REFERENCES articles(id) ON UPDATE CASCADE ON DELETE CASCADE,
  imported jsonb,
  is_held boolean NOT NULL
);
