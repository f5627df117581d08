import { useQuery } from '@tanstack/react-query';
import { Plug } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { HttpToolSettings } from '../../../settings/tools.ts';
import type { Server } from '../../../tools/mcp/offers.ts';
import { api } from '../../api/client.ts';
import { t } from '../../texts/index.ts';
import { Badge, Button, Section } from '../../ui/index.ts';
import { McpDialog } from './McpDialog.tsx';
import { choicesOf, isOutdated, serversIn, toolsOf } from './mcp-servers.ts';

interface RowProps {
  server: Server;
  saved: HttpToolSettings[];
  onOpen(): void;
}

function ServerRow({ server, saved, onOpen }: RowProps): ReactNode {
  const { data, error } = useQuery({
    queryKey: ['mcp-tools', server],
    queryFn: () => api('POST /tools/mcp', { body: server }),
    retry: false,
  });
  const choices = data ? choicesOf(saved, data.items) : [];
  return (
    <li>
      <div className="settings-text">
        <span className="row">
          <strong>{new URL(server.url).host}</strong>
          {choices.some((choice) => isOutdated(choice) || !choice.offer) && (
            <Badge tone="warning">{t('Changed on the server')}</Badge>
          )}
        </span>
        <span className="muted">{saved.map(({ name }) => name).join(', ')}</span>
        {error && <span className="field-error">{error.message}</span>}
      </div>
      <Button size="small" onClick={onOpen}>
        {t('Choose tools')}
      </Button>
    </li>
  );
}

export function McpServers({ tools }: { tools: HttpToolSettings[] }): ReactNode {
  const [open, setOpen] = useState<{ server?: Server }>();
  const servers = serversIn(tools);
  return (
    <Section
      title={t('MCP servers')}
      description={t('Calendars, payments and n8n offer their tools this way. You choose which the bot may use.')}
      flush
    >
      <ul className="plain-list settings-list">
        {servers.map((server) => (
          <ServerRow
            key={server.url}
            server={server}
            saved={toolsOf(tools, server.url)}
            onOpen={() => setOpen({ server })}
          />
        ))}
        <li>
          <Button icon={Plug} onClick={() => setOpen({})}>
            {t('Connect a server')}
          </Button>
        </li>
      </ul>
      {open && <McpDialog known={open.server} tools={tools} onClose={() => setOpen(undefined)} />}
    </Section>
  );
}
