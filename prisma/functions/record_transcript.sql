-- Keeps what a voice note says. If that is a command, it takes effect in the same commit, as a typed one does when it is
-- stored. Returns the message's kind.
CREATE FUNCTION record_transcript(voice_note bigint, words text, command text, ordinary_word text)
RETURNS text LANGUAGE plpgsql AS $$
DECLARE
  u customers;
  said new_message;
BEGIN
  SELECT * INTO u FROM customers WHERE id = (SELECT customer_id FROM messages WHERE id = voice_note) FOR NO KEY UPDATE;
  SELECT coalesce(command, kind), date_trunc('second', created_at) INTO said.kind, said.sent_at FROM messages WHERE id = voice_note;
  IF command IN ('stop', 'start', 'stopMarketing') THEN
    said.text := words;
    said.opts_out := command = 'stop';
    said.ordinary_word := ordinary_word;
    said.kind := record_consent(u, said);
  END IF;
  UPDATE messages SET transcript = words, kind = said.kind WHERE id = voice_note;
  RETURN said.kind;
END $$;
