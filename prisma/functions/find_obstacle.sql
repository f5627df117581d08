-- WhatsApp allows free-form messages for 24 hours after the customer's last one. Each of the business's numbers has a
-- window of its own, and the customer's row has that of the number which they last wrote to.
CREATE FUNCTION window_closes_at(c conversations, u customers) RETURNS timestamptz LANGUAGE sql STABLE AS $$
  SELECT coalesce(CASE WHEN c.sender <> u.sender THEN c.last_inbound_at END, u.last_inbound_at) + interval '24 hours';
$$;

-- May this be sent? NULL if a message of this kind may go to the customer now, and otherwise the reason why not.
-- Every way out asks here: the webhook's response, the direct send, the outbox, and staff's replies and templates.
CREATE FUNCTION find_obstacle(c conversations, u customers, kind text, template jsonb DEFAULT NULL)
RETURNS text LANGUAGE sql STABLE AS $$
  SELECT CASE
    WHEN u.opted_out AND kind <> ALL(kinds_with('confirmsOptOut')) THEN 'opted_out'
    WHEN u.marketing_stopped_at IS NOT NULL AND template->>'marketing' = 'true' THEN 'marketing_stopped'
    WHEN window_closes_at(c, u) <= now() AND kind <> ALL(kinds_with('template')) THEN 'window_closed'
  END;
$$;
