CREATE TYPE finished_turn AS (
  conversation_id uuid, version integer, through bigint, is_pressing boolean,
  kind text, parts text[], choices jsonb, menu text, attachments jsonb,
  may_hold boolean, can_send_now boolean, lease_ms integer,
  model text, input_tokens integer, output_tokens integer, latency_ms integer,
  answered boolean, mood text, article_ids text[], from_instructions boolean,
  used_tools boolean, closes_choices boolean, picked text,
  handoff text, leaves_queue boolean, approval jsonb, ends_approval boolean, history_after bigint, memory jsonb,
  ticket jsonb, topic text, drops_ticket boolean, needs_person_in_ms integer
);

-- Commits a turn by compare-and-set: its reply and any change of state are written together, or not at all.
-- This one rule gives one reply per burst, keeps the bot from talking over staff, and makes replicas safe.
CREATE FUNCTION commit_turn(turn finished_turn) RETURNS json LANGUAGE plpgsql AS $$
DECLARE
  has_reply boolean := cardinality(turn.parts) > 0;
  c conversations;
  u customers;
  obstacle text;
  status message_status;
  first_part bigint;
BEGIN
  SELECT * INTO c FROM conversations WHERE id = turn.conversation_id FOR NO KEY UPDATE;
  IF c.version IS DISTINCT FROM turn.version THEN RETURN json_build_object('outcome', 'stale'); END IF;
  SELECT * INTO u FROM customers WHERE id = c.customer_id;
  IF has_reply THEN obstacle := find_obstacle(c, u, turn.kind); END IF;

  -- A newer message normally makes the turn start again. A reply that has waited long enough goes ahead all the same,
  -- unless the customer has since said STOP.
  IF (NOT turn.is_pressing OR obstacle = 'opted_out') AND has_written_since(c, turn.through, 'supersedes') THEN
    RETURN json_build_object('outcome', 'superseded');
  END IF;

  IF turn.closes_choices THEN
    UPDATE messages SET picked = turn.picked, answered = CASE WHEN turn.picked IS NULL THEN false END
    WHERE id = (SELECT max(id) FROM messages WHERE conversation_id = c.id AND kind = 'choices');
  END IF;
  IF has_reply THEN
    status := first_status(turn, u.id, obstacle);
    first_part := write_reply(turn, c, u, status);
  END IF;
  IF turn.used_tools THEN
    UPDATE tool_calls SET message_id = first_part WHERE conversation_id = c.id AND message_id IS NULL;
  END IF;
  IF turn.handoff IS NOT NULL THEN
    PERFORM put_in_queue(c.id, turn.handoff);
  ELSIF turn.leaves_queue THEN
    UPDATE conversations SET state = 'bot', queued_at = NULL WHERE id = c.id;
  END IF;

  UPDATE conversations SET
    version = c.version + 1, answered_through = turn.through, takeovers = 0, memory = turn.memory,
    due_at = CASE WHEN newest_message_id > turn.through THEN due_at END,
    approval = CASE WHEN NOT turn.ends_approval THEN coalesce(turn.approval, approval) END,
    reassured_at = CASE WHEN turn.kind = 'stillWaiting' THEN now() ELSE reassured_at END,
    ticket = CASE WHEN NOT turn.drops_ticket THEN coalesce(turn.ticket, ticket) END,
    topic = CASE WHEN NOT turn.drops_ticket THEN coalesce(turn.topic, topic) END,
    needs_person_at = CASE WHEN state = 'bot' AND NOT u.opted_out THEN now() + turn.needs_person_in_ms * interval '1 ms' END,
    history_after = coalesce(turn.history_after, history_after),
    last_message_at = CASE WHEN has_reply THEN now() ELSE last_message_at END
  WHERE id = c.id;

  RETURN json_build_object(
    'outcome', 'committed', 'more', c.newest_message_id > turn.through,
    'reply', CASE WHEN has_reply THEN json_build_object(
      'id', first_part, 'isLeased', status = 'sending', 'address', u.address, 'sender', coalesce(c.sender, u.sender)) END);
END $$;

-- The state in which a reply starts. src/conversation/delivery/outbox-store.ts describes the states.
-- `sending` leases it to the caller, who can send one plain text at once if that overtakes no earlier reply.
-- A reply that meets an obstacle goes to the outbox, which fails it with that cause, unless it may be held.
CREATE FUNCTION first_status(turn finished_turn, customer uuid, obstacle text) RETURNS message_status LANGUAGE plpgsql AS $$
BEGIN
  IF turn.may_hold AND obstacle = 'window_closed' THEN RETURN 'received'; END IF;
  IF obstacle IS NOT NULL OR NOT turn.can_send_now OR cardinality(turn.parts) > 1 OR turn.choices IS NOT NULL
    OR turn.attachments IS NOT NULL THEN
    RETURN 'unsent';
  END IF;
  PERFORM FROM messages WHERE customer_id = customer AND status IN ('unsent', 'sending');
  RETURN CASE WHEN FOUND THEN 'unsent' ELSE 'sending' END;
END $$;

-- Writes a reply's messages, and returns the id of the first. The first holds the turn's details, and the last holds
-- its choices. Each file follows as a message of its own, so that the words arrive even if a file does not.
CREATE FUNCTION write_reply(turn finished_turn, c conversations, u customers, status message_status)
RETURNS bigint LANGUAGE plpgsql AS $$
DECLARE
  is_held boolean := status = 'received';
  due timestamptz := CASE status WHEN 'unsent' THEN now() WHEN 'sending' THEN now() + turn.lease_ms * interval '1 ms' END;
  first_part bigint;
  last_part bigint;
  attached record;
BEGIN
  INSERT INTO messages (conversation_id, customer_id, author, kind, text, status, held, due_at, attempted_at, sent_to, sent_from,
                        model, input_tokens, output_tokens, latency_ms, answered, mood, article_ids,
                        from_instructions, answers_after)
  VALUES (c.id, u.id, 'bot', turn.kind, turn.parts[1], status, is_held, due,
          CASE WHEN status = 'sending' THEN now() END, u.address, coalesce(c.sender, u.sender),
          turn.model, turn.input_tokens, turn.output_tokens, turn.latency_ms, turn.answered, turn.mood, turn.article_ids,
          turn.from_instructions,
          -- The report of an approved action also answers the yes that has waited for it.
          CASE WHEN turn.ends_approval THEN 0 ELSE c.answered_through END)
  RETURNING id INTO first_part;
  FOR part IN 2 .. cardinality(turn.parts) LOOP
    INSERT INTO messages (conversation_id, customer_id, author, kind, text, status, held, due_at)
    VALUES (c.id, u.id, 'bot', 'continued', turn.parts[part], status, is_held, due)
    RETURNING id INTO last_part;
  END LOOP;
  IF turn.choices IS NOT NULL THEN
    UPDATE messages SET choices = turn.choices, menu = turn.menu WHERE id = coalesce(last_part, first_part);
  END IF;
  IF turn.attachments IS NULL THEN RETURN first_part; END IF;
  -- The join passes over a file that was deleted after the turn had found it.
  FOR attached IN
    SELECT a.* FROM jsonb_to_recordset(turn.attachments) AS a("fileId" uuid, token text, "expiresAt" timestamptz, files jsonb)
    JOIN files f ON f.id = a."fileId" FOR KEY SHARE OF f
  LOOP
    INSERT INTO messages (conversation_id, customer_id, author, kind, text, status, held, due_at, files)
    VALUES (c.id, u.id, 'bot', 'continued', '', status, is_held, due, attached.files)
    RETURNING id INTO last_part;
    INSERT INTO attachments (message_id, file_id, token, expires_at)
    VALUES (last_part, attached."fileId", attached.token, attached."expiresAt");
  END LOOP;
  RETURN first_part;
END $$;
