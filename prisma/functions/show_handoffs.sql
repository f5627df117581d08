-- Writes a conversation's handoffs into its transcript, each once. A turn leaves this to whoever comes next.
-- `wordings` maps each reason to the words that staff read.
CREATE FUNCTION show_handoffs(wanted uuid, wordings jsonb) RETURNS void LANGUAGE sql AS $$
  WITH shown AS (
    UPDATE handoffs SET in_transcript = true WHERE conversation_id = wanted AND NOT in_transcript
    RETURNING id, reason, created_at)
  INSERT INTO messages (conversation_id, customer_id, author, kind, text, status, created_at)
  SELECT c.id, c.customer_id, 'system', 'queued', coalesce(wordings->>reason, reason), 'received', shown.created_at
  FROM shown, conversations c WHERE c.id = wanted ORDER BY shown.id;
$$;
