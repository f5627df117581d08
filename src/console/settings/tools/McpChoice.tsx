import './tools.css';
import type { ReactNode } from 'react';
import {
  hasChangedOnServer,
  phoneArgumentOf,
  textArgumentsOf,
  withDefinition,
  withPhoneIn,
} from '../../../settings/mcp-tools.ts';
import { asksFirst } from '../../../settings/tool-rules.ts';
import type { HttpToolSettings } from '../../../settings/tools.ts';
import type { Offer } from '../../../tools/mcp/offers.ts';
import { t } from '../../texts/index.ts';
import { Button, Field, Notice, Select, Switch } from '../../ui/index.ts';
import { Code } from './Code.tsx';
import { toJsonText } from './json-text.ts';
import type { Choice } from './mcp-servers.ts';
import { TextField } from './TextField.tsx';

interface ToolProps {
  tool: HttpToolSettings;
  offer: Offer;
  onChange(tool: HttpToolSettings): void;
}

/** A parameter's description reaches the model too, so the admin must be able to read it. */
function Definition({ title, tool }: { title: string; tool: HttpToolSettings }): ReactNode {
  return (
    <details>
      <summary>{title}</summary>
      <Code>{`${tool.description}\n\n${toJsonText(tool.parameters ?? {})}`}</Code>
    </details>
  );
}

function NewDefinition({ tool, offer, onChange }: ToolProps): ReactNode {
  const renewed = withDefinition(tool, offer.tool);
  return (
    <Notice tone="warning">
      <div className="tool-output">
        <p>
          {t('The server has changed this tool. The bot keeps to the saved definition until you accept the new one.')}
        </p>
        <Definition title={t('Saved definition')} tool={tool} />
        <Definition title={t('New definition')} tool={renewed} />
        <div className="row">
          <Button size="small" disabled={!offer.isUsable} onClick={() => onChange(renewed)}>
            {t('Accept the new one')}
          </Button>
        </div>
      </div>
    </Notice>
  );
}

function Options({ tool, offer, onChange }: ToolProps): ReactNode {
  const textArguments = textArgumentsOf(tool);
  return (
    <>
      <Switch
        label={t('It changes something')}
        hint={
          offer.saysItOnlyReads
            ? t(
                'The server says that it only reads. If you trust that, turn this off, and the customer is not asked first.',
              )
            : t('It then runs once, and only after the customer confirms.')
        }
        checked={asksFirst(tool)}
        onChange={(changes) => onChange({ ...tool, changes })}
      />
      {asksFirst(tool) && (
        <TextField
          label={t('Question to confirm')}
          hint={t('Customers read this as it stands, so write it in their language.')}
          maxLength={500}
          value={tool.confirmation}
          onChange={(confirmation) => onChange({ ...tool, confirmation })}
        />
      )}
      {textArguments.length > 0 && (
        <Field
          label={t('The customer’s phone number goes in')}
          hint={t('The desk fills it in, so the model cannot ask as someone else.')}
        >
          <Select
            value={phoneArgumentOf(tool) ?? ''}
            onChange={(event) => onChange(withPhoneIn(tool, event.target.value))}
          >
            <option value="">{t('No argument')}</option>
            {textArguments.map((argument) => (
              <option key={argument}>{argument}</option>
            ))}
          </Select>
        </Field>
      )}
    </>
  );
}

export function McpChoice({ choice, edit }: { choice: Choice; edit(change: Partial<Choice>): void }): ReactNode {
  const { offer, saved, tool, isTicked } = choice;
  const name = offer?.title ?? tool.name;
  const onChange = (changed: HttpToolSettings): void => edit({ tool: changed });
  return (
    <fieldset className="tool-choice" aria-label={name}>
      <label className="tool-tick">
        <input
          type="checkbox"
          checked={isTicked}
          disabled={!saved && !offer?.isUsable}
          onChange={(event) => edit({ isTicked: event.target.checked })}
        />
        <strong dir="auto">{name}</strong>
      </label>
      <p className="muted small" dir="auto">
        {tool.description}
      </p>
      {!offer && (
        <Notice tone="warning">{t('The server no longer has this tool, so each call fails. Untick it.')}</Notice>
      )}
      {offer?.isUsable === false && (
        <p className="small">
          {t('The bot cannot use it: it runs in the background, or needs an argument of free form.')}
        </p>
      )}
      {offer && isTicked && (
        <>
          {hasChangedOnServer(tool, offer.tool) ? (
            <NewDefinition tool={tool} offer={offer} onChange={onChange} />
          ) : (
            <Definition title={t('What the model is told')} tool={tool} />
          )}
          {offer.leftOut.length > 0 && (
            <p className="small">{t('The model cannot fill in: {names}.', { names: offer.leftOut.join(', ') })}</p>
          )}
          <Options tool={tool} offer={offer} onChange={onChange} />
        </>
      )}
    </fieldset>
  );
}
