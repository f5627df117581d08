-- Commits turns by compare-and-set: a turn's reply and any change of state are written together, or not at all.
-- This one rule gives one reply per burst, keeps the bot from talking over staff, and makes replicas safe.
CREATE OR REPLACE FUNCTION commit_turns(batch jsonb[]) RETURNS json[] LANGUAGE plpgsql AS $$
DECLARE
  conversation_ids uuid[] := '{}';
  conversation uuid;
  results json[];
  first_parts bigint[];
  are_committed boolean[];
BEGIN
  FOR at IN 1 .. cardinality(batch) LOOP
    conversation := batch[at]->>'conversationId';
    -- A conversation's next turn has to find the one before it committed.
    IF conversation = ANY(conversation_ids) THEN RETURN commit_turns(batch[:at - 1]) || commit_turns(batch[at:]); END IF;
    conversation_ids := conversation_ids || conversation;
  END LOOP;
  -- A statement of its own, so that the next one sees all that was committed while this one waited.
  PERFORM FROM conversations WHERE id = ANY(conversation_ids) FOR NO KEY UPDATE;

  WITH judged AS MATERIALIZED (
    SELECT turn, place, through, parts, given.id, c.*
    FROM unnest(batch, conversation_ids) WITH ORDINALITY given (turn, id, place)
    CROSS JOIN LATERAL (SELECT (turn->'through')::bigint AS through, jsonb_array_length(turn->'parts') AS parts) terms
    LEFT JOIN LATERAL (
      SELECT c.customer_id, u.address, coalesce(c.sender, u.sender) AS sender, c.newest_message_id > through AS more,
        CASE WHEN c.newest_message_id > through AND is_superseded(c.id, turn, u.opted_out) THEN 'superseded'
             ELSE 'committed' END AS outcome,
        -- One plain text that overtakes no earlier reply need not wait in the outbox: it is committed as being sent,
        -- in the webhook's response or, if nothing forbids it, straight through the provider's API.
        CASE WHEN parts <> 1 OR turn ? 'choices' OR EXISTS (
               SELECT FROM messages WHERE customer_id = c.customer_id AND status IN ('unsent', 'sending') OFFSET 0) THEN NULL
             WHEN (turn->'inline')::boolean THEN 'inline'
             WHEN (turn->'direct')::boolean AND NOT u.opted_out AND c.last_inbound_at > now() - interval '24 hours' THEN 'direct'
        END AS way
      FROM conversations c JOIN customers u ON u.id = c.customer_id
      WHERE c.id = given.id AND c.version = (turn->'version')::integer OFFSET 0) c ON true
  ), replies AS (
    INSERT INTO messages (conversation_id, customer_id, author, kind, text, status, due_at, attempted_at, sent_to, sent_from,
                          model, input_tokens, output_tokens, latency_ms, answered, mood, article_ids)
    SELECT id, customer_id, 'bot', turn->>'kind', turn->'parts'->>0,
           CASE WHEN way IS NULL THEN 'unsent'::message_status ELSE 'sending' END,
           CASE WHEN way IS NULL THEN now() ELSE now() + (turn->'leaseMs')::integer * interval '1 ms' END,
           CASE WHEN way IS NOT NULL THEN now() END, address, sender,
           turn->>'model', (turn->>'inputTokens')::integer, (turn->>'outputTokens')::integer,
           (turn->>'latencyMs')::integer, (turn->>'answered')::boolean, turn->>'mood',
           ARRAY(SELECT jsonb_array_elements_text(turn->'articleIds'))
    FROM judged WHERE outcome = 'committed' AND parts > 0
    RETURNING id AS first_part, conversation_id AS id
  ), moved_on AS (
    UPDATE conversations c SET
      version = version + 1, answered_through = through, takeovers = 0, due_at = CASE WHEN more THEN due_at END,
      state = CASE WHEN turn->>'handoff' IS NOT NULL THEN 'queued' WHEN (turn->>'leavesQueue')::boolean THEN 'bot' ELSE state END,
      queued_at = CASE WHEN turn->>'handoff' IS NOT NULL THEN CASE WHEN state = 'queued' THEN queued_at ELSE now() END
                       WHEN (turn->>'leavesQueue')::boolean THEN NULL ELSE queued_at END,
      handoff_reason = coalesce(turn->>'handoff', handoff_reason),
      assignee_id = CASE WHEN turn->>'handoff' IS NULL THEN assignee_id END,
      assignee_name = CASE WHEN turn->>'handoff' IS NULL THEN assignee_name END,
      approval = CASE WHEN turn ? 'approval' THEN nullif(turn->'approval', 'null') ELSE approval END,
      reassured_at = CASE WHEN turn->>'kind' = 'stillWaiting' THEN now() ELSE reassured_at END,
      history_after = coalesce((turn->>'historyAfter')::bigint, history_after),
      memory = coalesce(turn->'memory', memory),
      last_message_at = CASE WHEN parts > 0 THEN now() ELSE last_message_at END
    FROM judged WHERE outcome = 'committed' AND c.id = judged.id
  )
  SELECT array_agg(json_build_object(
           'outcome', coalesce(outcome, 'stale'), 'messageId', first_part, 'more', more,
           'inline', way IS NOT DISTINCT FROM 'inline',
           'direct', CASE WHEN way = 'direct' THEN json_build_object('address', address, 'sender', sender) END) ORDER BY place),
         array_agg(first_part ORDER BY place), array_agg(outcome = 'committed' ORDER BY place)
  INTO results, first_parts, are_committed
  FROM judged LEFT JOIN LATERAL (SELECT first_part FROM replies WHERE replies.id = judged.id LIMIT 1) reply ON true;

  FOR at IN 1 .. cardinality(batch) LOOP
    CONTINUE WHEN are_committed[at] IS NOT TRUE;
    IF batch[at] ?| '{verdict,choices,hold,handoff}' OR batch[at]->'parts'->1 IS NOT NULL OR (batch[at]->>'usedTools')::boolean THEN
      PERFORM complete_turn(conversation_ids[at], batch[at], first_parts[at]);
    END IF;
  END LOOP;
  RETURN results;
END $$;

-- Whether a newer message waits, whose own turn will cover these too.
-- A reply that has waited long enough goes ahead of newer messages, though never of a STOP.
CREATE OR REPLACE FUNCTION is_superseded(conversation uuid, turn jsonb, opted_out boolean)
RETURNS boolean LANGUAGE plpgsql STABLE AS $$
BEGIN
  RETURN (NOT (turn->'pressing')::boolean OR turn->'parts' <> '[]' AND turn->>'kind' <> 'optedOut' AND opted_out) AND EXISTS (
    SELECT FROM messages WHERE conversation_id = conversation AND id > (turn->'through')::bigint AND author = 'customer'
      AND kind NOT IN ('limit_reached', 'limited', 'reaction'));
END $$;

-- Writes what a committed turn has besides the first part of its reply.
CREATE OR REPLACE FUNCTION complete_turn(conversation uuid, turn jsonb, first_part bigint) RETURNS void LANGUAGE plpgsql AS $$
BEGIN
  IF turn ? 'verdict' THEN
    UPDATE messages SET picked = turn->'verdict'->>'picked', answered = CASE WHEN NOT turn->'verdict' ? 'picked' THEN false END
    WHERE id = (SELECT max(id) FROM messages
                WHERE conversation_id = conversation AND kind = 'choices' AND id IS DISTINCT FROM first_part);
  END IF;
  FOR part IN 1 .. jsonb_array_length(turn->'parts') - 1 LOOP
    INSERT INTO messages (conversation_id, customer_id, author, kind, text, status, due_at)
    SELECT id, customer_id, 'bot', 'continued', turn->'parts'->>part, 'unsent', now() FROM conversations WHERE id = conversation;
  END LOOP;
  IF turn ? 'choices' THEN
    UPDATE messages SET choices = turn->'choices', menu = turn->>'menu'
    WHERE id = (SELECT max(id) FROM messages WHERE conversation_id = conversation AND id >= first_part AND author = 'bot');
  END IF;
  IF turn ? 'hold' THEN
    UPDATE messages SET held = true, status = 'received', due_at = NULL WHERE conversation_id = conversation AND id >= first_part
      -- Unless the customer has opened the window meanwhile.
      AND NOT EXISTS (SELECT FROM conversations WHERE id = conversation AND last_inbound_at >= now() - interval '24 hours');
  END IF;
  IF (turn->>'usedTools')::boolean THEN
    UPDATE tool_calls SET message_id = first_part WHERE conversation_id = conversation AND message_id IS NULL;
  END IF;
  IF turn->>'handoff' IS NOT NULL THEN INSERT INTO handoffs (conversation_id, reason) VALUES (conversation, turn->>'handoff'); END IF;
END $$;
