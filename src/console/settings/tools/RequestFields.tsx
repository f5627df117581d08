import type { ReactNode } from 'react';
import { CUSTOMER_PLACEHOLDERS } from '../../../settings/placeholders.ts';
import { addressOf } from '../../../settings/tool-rules.ts';
import { formatList, t } from '../../texts/index.ts';
import { Field, Select } from '../../ui/index.ts';
import { JsonField } from './JsonField.tsx';
import { Rows } from './Rows.tsx';
import { TextField } from './TextField.tsx';
import { type FormPartProps, repeatedName, type ToolForm, takesBody } from './tool-form.ts';

const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'];
const BLANK_AUTH: Record<string, ToolForm['auth']> = {
  bearer: { type: 'bearer', token: '' },
  basic: { type: 'basic', user: '', password: '' },
};
const EXAMPLES = {
  body: '{"status": "cancelled", "note": "{reason}"}',
  arguments: '{"time": "{time}", "phone": "{customer.phone}"}',
  header: 'X-Api-Key',
};
const VARIABLE = {
  required: true,
  pattern: 'TOOL_[A-Z0-9_]+',
  title: t('The name of a variable that starts with TOOL_, not the secret itself'),
  placeholder: 'TOOL_ORDERS_KEY',
};

function McpFields({ form, edit }: FormPartProps): ReactNode {
  return (
    <>
      <p className="muted small tool-address">
        {t('It calls {tool} at {url}.', { tool: form.mcp?.tool ?? '', url: addressOf(form) })}
      </p>
      <JsonField
        label={t('Arguments for the server')}
        hint={t('Leave it empty to send the parameters as they are.')}
        placeholder={EXAMPLES.arguments}
        value={form.body}
        onChange={(body) => edit({ body })}
      />
    </>
  );
}

export function RequestFields({ form, edit }: FormPartProps): ReactNode {
  if (form.mcp) return <McpFields form={form} edit={edit} />;
  return (
    <>
      <div className="tool-request">
        <Field label={t('Method')}>
          <Select
            value={form.method ?? 'GET'}
            onChange={(event) => edit({ method: event.target.value as ToolForm['method'] })}
          >
            {METHODS.map((method) => (
              <option key={method}>{method}</option>
            ))}
          </Select>
        </Field>
        <TextField
          required
          label="URL"
          hint={t('It may hold a parameter’s name in braces, or {marks}.', {
            marks: formatList(
              CUSTOMER_PLACEHOLDERS.map((name) => `{${name}}`),
              'disjunction',
            ),
          })}
          inputMode="url"
          placeholder="https://example.com/orders/{orderId}"
          value={form.url}
          onChange={(url) => edit({ url })}
        />
      </div>
      {takesBody(form) && (
        <JsonField
          label={t('JSON body')}
          hint={t('Leave it empty to send the parameters as they are.')}
          placeholder={EXAMPLES.body}
          value={form.body}
          onChange={(body) => edit({ body })}
        />
      )}
    </>
  );
}

export function CredentialFields({ form: { auth, headers }, edit }: FormPartProps): ReactNode {
  return (
    <>
      <div className="tool-rows">
        <div>
          <h3>{t('Credentials')}</h3>
          <p className="muted small">
            {t('Each is read from a TOOL_… variable on the server, so no secret is stored here.')}
          </p>
        </div>
        <div className="tool-fields">
          <Field label={t('Signs in with')}>
            <Select value={auth?.type ?? ''} onChange={(event) => edit({ auth: BLANK_AUTH[event.target.value] })}>
              <option value="">{t('Nothing, or a header')}</option>
              <option value="bearer">{t('A Bearer token')}</option>
              <option value="basic">{t('A user and password (Basic)')}</option>
            </Select>
          </Field>
          {auth?.type === 'bearer' && (
            <TextField
              {...VARIABLE}
              label={t('Token’s variable')}
              value={auth.token}
              onChange={(token) => edit({ auth: { ...auth, token } })}
            />
          )}
          {auth?.type === 'basic' && (
            <>
              <TextField
                {...VARIABLE}
                label={t('User’s variable')}
                value={auth.user}
                onChange={(user) => edit({ auth: { ...auth, user } })}
              />
              <TextField
                {...VARIABLE}
                label={t('Password’s variable')}
                value={auth.password}
                onChange={(password) => edit({ auth: { ...auth, password } })}
              />
            </>
          )}
        </div>
      </div>
      <Rows
        title={t('Headers')}
        words={{ add: t('Add header'), remove: t('Remove header'), row: (number) => t('header {number}', { number }) }}
        rows={headers}
        blank={{ name: '', value: '' }}
        repeated={repeatedName(headers)}
        onChange={(rows) => edit({ headers: rows })}
      >
        {(row, editRow) => (
          <>
            <TextField
              required
              label={t('Header')}
              pattern="[\w\-]+"
              placeholder={EXAMPLES.header}
              value={row.name}
              onChange={(name) => editRow({ name })}
            />
            <TextField
              {...VARIABLE}
              label={t('Environment variable, or a parameter in braces')}
              pattern={`${VARIABLE.pattern}|.*\\{.+\\}.*`}
              value={row.value}
              onChange={(value) => editRow({ value })}
            />
          </>
        )}
      </Rows>
    </>
  );
}
