import { type ReactNode, useState } from 'react';
import type { HttpToolSettings } from '../../../settings/tools.ts';
import { Field, FormDialog, Input, Select, Switch, Textarea } from '../../ui/index.ts';
import { Lines } from '../Lines.tsx';
import type { ItemDialogProps } from '../ListSection.tsx';
import { Rows } from './Rows.tsx';
import {
  asksFirst,
  type HeaderRow,
  type ParameterRow,
  repeatedName,
  type ToolForm,
  toForm,
  toTool,
} from './tool-form.ts';

const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'];
const TYPES = { string: 'Text', integer: 'Whole number', number: 'Number', boolean: 'Yes or no' };
const IDENTIFIER = {
  required: true,
  pattern: '[A-Za-z]\\w{0,63}',
  title: 'Letters, digits and _, starting with a letter',
};

function parameterFields(row: ParameterRow, edit: (change: Partial<ParameterRow>) => void): ReactNode {
  return (
    <>
      <Field label="Name">
        <Input
          {...IDENTIFIER}
          placeholder="orderId"
          value={row.name}
          onChange={(event) => edit({ name: event.target.value })}
        />
      </Field>
      <Field label="Type">
        <Select value={row.type} onChange={(event) => edit({ type: event.target.value as ParameterRow['type'] })}>
          {Object.entries(TYPES).map(([type, label]) => (
            <option key={type} value={type}>
              {label}
            </option>
          ))}
        </Select>
      </Field>
      <Field label="What it holds">
        <Input
          maxLength={500}
          value={row.description ?? ''}
          onChange={(event) => edit({ description: event.target.value })}
        />
      </Field>
      <Switch label="Optional" checked={row.optional ?? false} onChange={(optional) => edit({ optional })} />
      {row.type === 'string' && (
        <>
          <Field label="Pattern to match, if any">
            <Input
              placeholder="ORDER-\d+"
              value={row.pattern ?? ''}
              onChange={(event) => edit({ pattern: event.target.value })}
            />
          </Field>
          <Field label="Allowed values, if limited">
            <Lines
              rows={1}
              placeholder="One to a line"
              value={row.enum ?? []}
              onChange={(values) => edit({ enum: values })}
            />
          </Field>
        </>
      )}
    </>
  );
}

function headerFields(row: HeaderRow, edit: (change: Partial<HeaderRow>) => void): ReactNode {
  return (
    <>
      <Field label="Header">
        <Input
          required
          pattern="[\w\-]+"
          placeholder="X-Api-Key"
          value={row.name}
          onChange={(event) => edit({ name: event.target.value })}
        />
      </Field>
      <Field label="Environment variable">
        <Input
          required
          pattern="TOOL_[A-Z0-9_]+"
          title="The name of a variable that starts with TOOL_, not the secret itself"
          placeholder="TOOL_ORDERS_KEY"
          value={row.variable}
          onChange={(event) => edit({ variable: event.target.value })}
        />
      </Field>
    </>
  );
}

export function ToolDialog({ item, onSave, dialog }: ItemDialogProps<HttpToolSettings>): ReactNode {
  const [form, setForm] = useState(() => toForm(item));
  const edit = (change: Partial<ToolForm>): void => setForm({ ...form, ...change });
  const isClear = !repeatedName(form.parameters) && !repeatedName(form.headers);

  return (
    <FormDialog {...dialog} wide onSubmit={() => isClear && onSave(toTool(form))}>
      <Field label="Tool name">
        <Input
          {...IDENTIFIER}
          placeholder="find_order"
          value={form.name}
          onChange={(event) => edit({ name: event.target.value })}
        />
      </Field>
      <Field label="What it does" hint="The model reads this to decide when to call it.">
        <Textarea
          required
          rows={2}
          maxLength={1000}
          value={form.description}
          onChange={(event) => edit({ description: event.target.value })}
        />
      </Field>
      <div className="tool-request">
        <Field label="Method">
          <Select
            value={form.method ?? 'GET'}
            onChange={(event) => edit({ method: event.target.value as ToolForm['method'] })}
          >
            {METHODS.map((method) => (
              <option key={method}>{method}</option>
            ))}
          </Select>
        </Field>
        <Field label="URL" hint="It may hold a {parameter}, {customer.phone}, {customer.address} or {customer.id}.">
          <Input
            required
            inputMode="url"
            placeholder="https://example.com/orders/{orderId}"
            value={form.url}
            onChange={(event) => edit({ url: event.target.value })}
          />
        </Field>
      </div>
      <Switch
        label="It changes something"
        hint="It then runs once, and only after the customer confirms."
        checked={asksFirst(form)}
        onChange={(changes) => edit({ changes })}
      />
      {asksFirst(form) && (
        <Field label="Question to confirm">
          <Input
            maxLength={500}
            placeholder="Cancel order {orderId}?"
            value={form.confirmation ?? ''}
            onChange={(event) => edit({ confirmation: event.target.value })}
          />
        </Field>
      )}
      <Rows<ParameterRow>
        title="Parameters"
        hint="What the model fills in from the conversation."
        noun="parameter"
        rows={form.parameters}
        blank={{ name: '', type: 'string' }}
        onChange={(parameters) => edit({ parameters })}
      >
        {parameterFields}
      </Rows>
      <Rows
        title="Secret headers"
        hint="Each is read from a TOOL_… variable on the server, so no secret is stored here."
        noun="header"
        rows={form.headers}
        blank={{ name: '', variable: '' }}
        onChange={(headers) => edit({ headers })}
      >
        {headerFields}
      </Rows>
    </FormDialog>
  );
}
