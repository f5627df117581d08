ALTER TABLE messages ADD COLUMN answers_after bigint;

-- A message is now with a person only while that person has the conversation, so these are read again.
UPDATE conversation_summaries SET accounted_version = NULL WHERE 'withPerson' = ANY(fates);
