CREATE FUNCTION looking_after(topic text) RETURNS SETOF text LANGUAGE sql STABLE AS $$
  SELECT id FROM users WHERE NOT disabled AND lower(topic) IN (SELECT lower(unnest(topics)));
$$;

CREATE FUNCTION is_looked_after(topic text) RETURNS boolean LANGUAGE sql STABLE AS $$
  SELECT EXISTS (SELECT looking_after(topic));
$$;

-- Whether a waiting conversation rings this member of staff. It rings those who look after its topic, and everybody if
-- nobody does, or once it is overdue.
CREATE FUNCTION rings_for(staff text, c conversations) RETURNS boolean LANGUAGE sql STABLE AS $$
  SELECT NOT is_looked_after(c.topic) OR staff IN (SELECT looking_after(c.topic))
    OR (SELECT overdue_at IS NOT NULL FROM handoffs WHERE conversation_id = c.id ORDER BY id DESC LIMIT 1);
$$;

CREATE FUNCTION routes_by_topic() RETURNS boolean LANGUAGE sql STABLE AS $$
  SELECT EXISTS (SELECT FROM users WHERE NOT disabled AND topics <> '{}');
$$;

-- A handoff gets its topic, priority and summary from triage, a few seconds later. The event that carries those, and the
-- pushes that go by topic, wait until `end_triage_wait`, or until this time should triage be slow.
CREATE FUNCTION triage_deadline() RETURNS timestamptz LANGUAGE sql STABLE AS $$
  SELECT now() + interval '20 seconds';
$$;

CREATE FUNCTION end_triage_wait(conversation uuid) RETURNS void LANGUAGE sql AS $$
  UPDATE pushes SET due_at = now() WHERE conversation_id = conversation AND kind = 'handoff' AND attempts = 0 AND due_at > now();
  UPDATE outgoing_events SET due_at = now()
  WHERE conversation_id = conversation AND name = 'conversation.handoff' AND attempts = 0 AND due_at > now();
$$;
