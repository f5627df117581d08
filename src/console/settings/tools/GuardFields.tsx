import type { ReactNode } from 'react';
import { asksFirst } from '../../../settings/tool-rules.ts';
import { t } from '../../texts/index.ts';
import { Field, Select, Switch } from '../../ui/index.ts';
import { Lines } from '../Lines.tsx';
import { CountryCodeField } from './CountryCodeField.tsx';
import { TextField } from './TextField.tsx';
import { type ApprovalForm, type FormPartProps, isReadyMade } from './tool-form.ts';

const EXAMPLE_FIELD = 'total';

function ApprovalFields({ form, edit }: FormPartProps): ReactNode {
  const { approval } = form;
  const change = (changed: Partial<ApprovalForm>): void => edit({ approval: { ...approval, ...changed } });
  return (
    <div className="tool-fields">
      <Field label={t('Staff approve it')}>
        <Select
          value={approval.when}
          onChange={(event) => change({ when: event.target.value as ApprovalForm['when'] })}
        >
          <option value="never">{t('Never')}</option>
          <option value="always">{t('Always')}</option>
          <option value="above">{t('Above an amount')}</option>
        </Select>
      </Field>
      {approval.when === 'above' && (
        <>
          <TextField
            required
            label={t('Amount')}
            type="number"
            min={0}
            step="any"
            value={approval.above}
            onChange={(above) => change({ above })}
          />
          <TextField
            label={t('Read from the look-up’s field')}
            hint={t('Safer, since the model cannot understate it.')}
            placeholder={EXAMPLE_FIELD}
            value={approval.result}
            onChange={(result) => change({ result })}
          />
          <TextField
            label={t('Read from the parameter')}
            value={approval.argument}
            onChange={(argument) => change({ argument })}
          />
        </>
      )}
    </div>
  );
}

/** `others` names the tools that this one could require. */
export function GuardFields({ form, edit, others }: FormPartProps & { others: string[] }): ReactNode {
  return (
    <div className="tool-rows">
      <h3>{t('Safeguards')}</h3>
      {!isReadyMade(form) && (
        <Switch
          label={t('It changes something')}
          hint={t('It then runs once, and only after the customer confirms.')}
          checked={asksFirst(form)}
          onChange={(changes) => edit({ changes })}
        />
      )}
      {asksFirst(form) && (
        <>
          <TextField
            label={t('Question to confirm')}
            maxLength={500}
            placeholder={t('Cancel order {mark}?', { mark: '{orderId}' })}
            value={form.confirmation}
            onChange={(confirmation) => edit({ confirmation })}
          />
          <ApprovalFields form={form} edit={edit} />
        </>
      )}
      <Field
        label={t('Only after this look-up')}
        hint={t('It must have found something, for the parameters that the two share.')}
      >
        <Select value={form.requires ?? ''} onChange={(event) => edit({ requires: event.target.value })}>
          <option value="">{t('None##no look-up')}</option>
          {others.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </Select>
      </Field>
      {!form.readyMade && (
        <TextField
          label={t('Where the result has the customer’s phone')}
          hint={t('A result with any other number is withheld, and a list is filtered.')}
          placeholder="billing.phone"
          value={form.owner}
          onChange={(owner) => edit({ owner })}
        />
      )}
      {form.owner && (
        <CountryCodeField
          required={form.sheet}
          value={form.countryCode}
          onChange={(countryCode) => edit({ countryCode })}
        />
      )}
      <Field
        label={t('Fields that the model sees')}
        hint={t('One to a line, such as items.name. With none, it sees all.')}
      >
        <Lines rows={2} value={form.fields ?? []} onChange={(fields) => edit({ fields })} />
      </Field>
    </div>
  );
}
