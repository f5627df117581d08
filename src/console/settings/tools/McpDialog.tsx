import { useMutation, useQueryClient } from '@tanstack/react-query';
import { type ReactNode, useEffect, useState } from 'react';
import { freeName, VARIABLE } from '../../../settings/tool-rules.ts';
import type { HttpToolSettings } from '../../../settings/tools.ts';
import type { Server } from '../../../tools/mcp/offers.ts';
import { api } from '../../api/client.ts';
import { t } from '../../texts/index.ts';
import { FormDialog, Notice } from '../../ui/index.ts';
import { nameFields } from '../faults.ts';
import { useErrorInView } from '../use-error-in-view.ts';
import { useSaveSettings } from '../use-settings.ts';
import { McpChoice } from './McpChoice.tsx';
import { type Choice, choicesOf, serversIn, toolsOf, withChoices } from './mcp-servers.ts';
import { TextField } from './TextField.tsx';

/** Puts a pasted token in a variable, so that the settings hold only that variable's name. */
async function withTokenSaved({ token, ...server }: Server): Promise<Server> {
  if (!token) return server;
  const taken = (await api('GET /tools/variables')).items.map(({ name }) => name);
  const fresh = freeName(`TOOL_MCP_${new URL(server.url).hostname.toUpperCase().replace(/\W+/g, '_')}`, taken);
  const name = server.auth?.type === 'bearer' ? server.auth.token : fresh;
  await api('PUT /tools/variables/:name', { params: { name }, body: { value: token } });
  return { ...server, auth: { type: 'bearer', token: name } };
}

interface Props {
  /** Absent for a new one. */
  known: Server | undefined;
  tools: HttpToolSettings[];
  onClose(): void;
}

export function McpDialog({ known, tools, onClose }: Props): ReactNode {
  const [address, setAddress] = useState(known?.url ?? '');
  const [token, setToken] = useState('');
  const [choices, setChoices] = useState<Choice[]>([]);
  const queries = useQueryClient();
  const saveSettings = useSaveSettings(() => {
    void queries.invalidateQueries({ queryKey: ['mcp-tools'] });
    onClose();
  });

  const url = address.trim();
  const saved = known ?? serversIn(tools).find((each) => each.url === url);
  function serverAsTyped(): Server {
    // A saved token is never sent to another host unasked.
    const isSameHost = saved && URL.canParse(url) && new URL(url).origin === new URL(saved.url).origin;
    const kept = isSameHost ? { ...saved, url } : { url };
    const typed = token.trim();
    return VARIABLE.test(typed)
      ? { ...kept, auth: { type: 'bearer', token: typed } }
      : { ...kept, token: typed || undefined };
  }

  const list = useMutation({
    mutationFn: (server: Server) => api('POST /tools/mcp', { body: server }),
    onSuccess: ({ items }) => setChoices(choicesOf(toolsOf(tools, saved?.url ?? url), items)),
  });
  const save = useMutation({
    mutationFn: async () =>
      saveSettings.mutateAsync({ tools: withChoices(tools, choices, await withTokenSaved(serverAsTyped())) }),
  });
  const { mutate: listTools } = list;
  useEffect(() => known && listTools(known), [known, listTools]);
  const error = list.error ?? save.error;
  useErrorInView(error);

  const retyping = (set: (text: string) => void) => (text: string) => {
    set(text);
    list.reset();
    save.reset();
  };

  return (
    <FormDialog
      wide
      title={known ? t('Choose tools') : t('Connect a server')}
      description={t('Afterwards, open a tool to add safeguards, or to try it.')}
      submitLabel={list.isSuccess ? t('Save tools') : t('Show its tools')}
      busy={list.isPending || save.isPending}
      error={error && new Error(nameFields(error.message))}
      onSubmit={() => (list.isSuccess ? save.mutate() : list.mutate(serverAsTyped()))}
      onClose={onClose}
    >
      <TextField
        required
        label={t('Server’s address')}
        type="url"
        placeholder="https://example.com/mcp"
        value={address}
        onChange={retyping(setAddress)}
      />
      <TextField
        label={t('Token, if it needs one')}
        hint={
          saved?.auth
            ? t('Leave it empty to keep the one that is saved.')
            : t(
                'It is kept with the desk’s other keys, and never shown again. The name of a TOOL_… variable will also do.',
              )
        }
        type="password"
        autoComplete="new-password"
        value={token}
        onChange={retyping(setToken)}
      />
      {list.isSuccess && choices.length === 0 && <Notice tone="warning">{t('This server has no tools.')}</Notice>}
      {list.isSuccess &&
        choices.map((choice, index) => (
          <McpChoice
            key={index}
            choice={choice}
            edit={(change) => setChoices(choices.with(index, { ...choice, ...change }))}
          />
        ))}
    </FormDialog>
  );
}
