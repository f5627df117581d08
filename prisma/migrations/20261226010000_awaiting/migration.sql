-- What the bot last asked was four fields of a conversation's memory, and is now `awaiting`.
-- A resolved conversation keeps its memory as it is, since only its language is ever read again.
UPDATE conversations SET memory = (memory - '{action,offer,offeredPerson,offeredMore}'::text[])
  || CASE
    WHEN memory ? 'action' THEN jsonb_build_object(
      'awaiting', jsonb_build_object('for', 'confirmation', 'action', memory->'action'),
      -- 0.1.0 kept no list of requests.
      'requests', coalesce(memory->'requests', jsonb_build_array(jsonb_build_object('action', memory->'action', 'said', '[]'::jsonb))))
    WHEN memory ? 'offer' AND NOT memory @> '{"offer": {"taken": true}}' THEN jsonb_build_object(
      'awaiting', jsonb_build_object('for', 'choice', 'choices', memory->'offer'->'choices', 'stage', 'open'))
    WHEN memory @> '{"offeredPerson": true}' THEN '{"awaiting": {"for": "person"}}'
    WHEN memory @> '{"offeredMore": true}' THEN '{"awaiting": {"for": "more"}}'
    ELSE '{}' END
  || CASE
    WHEN memory @> '{"offer": {"taken": true}}' THEN jsonb_build_object('earlierChoices', jsonb_build_object(
      'for', 'choice', 'choices', memory->'offer'->'choices',
      'stage', CASE WHEN memory @> '{"offer": {"revived": true}}' THEN 'standing' ELSE 'answered' END))
    ELSE '{}' END
WHERE state <> 'resolved' AND memory ?| '{action,offer,offeredPerson,offeredMore}';
