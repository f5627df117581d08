CREATE TYPE wanted_turn AS (conversation_id uuid);

-- All that a turn needs to know, in the shape of `Turn` in src/conversation/types.ts.
CREATE FUNCTION read_turn(wanted uuid) RETURNS json LANGUAGE plpgsql STABLE AS $$
BEGIN
  RETURN (
    SELECT json_build_object(
      'conversationId', c.id, 'channel', c.channel, 'state', c.state, 'version', c.version,
      'answeredThrough', c.answered_through, 'historyAfter', c.history_after,
      'memory', c.memory, 'takeovers', c.takeovers, 'approval', c.approval,
      'windowClosed', window_closes_at(c, u) <= now(),
      'queue', CASE WHEN c.state = 'queued' THEN json_build_object(
        'reason', c.handoff_reason, 'since', round(extract(epoch FROM c.queued_at) * 1000),
        'isKnown', knows_of_wait(c), 'reassuredAt', round(extract(epoch FROM c.reassured_at) * 1000)) END,
      'customer', json_build_object(
        'id', u.id, 'name', coalesce(u.name, u.given_name), 'address', u.address, 'optedOut', u.opted_out),
      'unanswered', coalesce((
        SELECT json_agg(m) FROM (
          SELECT id, kind, text, transcript, coalesce(files, '[]') AS files, quoted, advert, external_id AS "externalId",
                 round(extract(epoch FROM created_at) * 1000) AS at
          FROM messages
          WHERE conversation_id = c.id AND id > c.answered_through AND author = 'customer'
          ORDER BY id LIMIT 50 -- MAX_MESSAGES_PER_TURN
        ) m), '[]'))
    FROM conversations c JOIN customers u ON u.id = c.customer_id
    WHERE c.id = wanted);
END $$;
