import './composer.css';
import { useMutation } from '@tanstack/react-query';
import { LayoutTemplate } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { wordTemplate } from '../../../whatsapp/template-wording.ts';
import type { ResultOf } from '../../api/calls.ts';
import { api } from '../../api/client.ts';
import { Formatted } from '../../chat/Formatted.tsx';
import { newRequestKey } from '../../chat/keys.ts';
import { t } from '../../texts/index.ts';
import { Dialog, Empty, Field, FormDialog, Input, Loaded, Select } from '../../ui/index.ts';
import { useTemplates } from '../queries.ts';
import { shrink } from './shrink.ts';

type Templates = ResultOf<'GET /templates'>;
type Template = Templates['items'][number];

export interface TemplateRequest {
  template: { id: string; variables: Record<string, string>; file?: string };
  requestKey: string;
}

interface Props {
  /** Offers only what this conversation’s number can send. */
  conversationId?: string;
  description: string;
  /** Fields that go above the template's. */
  children?: ReactNode;
  send(request: TemplateRequest): Promise<void>;
  onClose(): void;
}

const TITLE = t('Send a template');

const FILE_FIELDS = {
  image: { label: t('Picture to send with it'), accept: 'image/*' },
  video: { label: t('Video to send with it'), accept: '.mp4,.3gp' },
  document: { label: t('Document to send with it'), accept: '.pdf,.doc,.docx,.xlsx,.pptx' },
};

async function upload(chosen: File): Promise<string> {
  const file = await shrink(chosen);
  return (await api('POST /files', { body: file, query: { name: file.name } })).id;
}

function Unsendable({ templates }: { templates: Templates['unsendable'] }): ReactNode {
  if (templates.length === 0) return null;
  return (
    <details className="template-unsendable small">
      <summary>
        {t('{count, plural, one {# template} other {# templates}} cannot be sent', { count: templates.length })}
      </summary>
      {templates.map(({ id, name, language, reason }) => (
        <p key={id}>
          <strong>
            {name} ({language})
          </strong>
          <br />
          {reason}
        </p>
      ))}
    </details>
  );
}

function TemplateForm({
  description,
  children,
  send,
  onClose,
  templates,
  unsendable,
}: Props & Pick<Templates, 'unsendable'> & { templates: [Template, ...Template[]] }): ReactNode {
  const [template, setTemplate] = useState(templates[0]);
  const [values, setValues] = useState(new Map<string, string>());
  const [file, setFile] = useState<File>();
  const [requestKey] = useState(newRequestKey);
  const sending = useMutation({
    mutationFn: async () =>
      send({
        template: { id: template.id, variables: Object.fromEntries(values), file: file && (await upload(file)) },
        requestKey,
      }),
    onSuccess: onClose,
  });

  const hasSeveralNumbers = templates.some(({ sender }) => sender !== template.sender);

  function choose(id: string): void {
    setTemplate(templates.find((each) => each.id === id) ?? template);
    setValues(new Map());
    setFile(undefined);
  }

  return (
    <FormDialog
      title={TITLE}
      description={description}
      submitLabel={t('Send template')}
      busy={sending.isPending}
      error={sending.error}
      onSubmit={sending.mutate}
      onClose={onClose}
    >
      {children}
      <Field label={t('Template')}>
        <Select value={template.id} onChange={(event) => choose(event.target.value)}>
          {templates.map(({ id, name, language, sender }) => (
            <option key={id} value={id}>
              {hasSeveralNumbers
                ? t('{name} ({language}) from {number}', { name, language, number: sender.replace(/^\w+:/, '') })
                : `${name} (${language})`}
            </option>
          ))}
        </Select>
      </Field>
      {template.file && (
        <Field key={template.id} label={FILE_FIELDS[template.file].label}>
          <Input
            required
            type="file"
            accept={FILE_FIELDS[template.file].accept}
            onChange={(event) => setFile(event.target.files?.[0])}
          />
        </Field>
      )}
      {template.variables.map((name) => (
        <Field key={name} label={t('Value for {name}', { name: `{{${name}}}` })}>
          <Input
            required
            value={values.get(name) ?? ''}
            onChange={(event) => setValues(new Map(values).set(name, event.target.value))}
          />
        </Field>
      ))}
      <div className="template-preview">
        <Formatted text={wordTemplate(template, values)} />
      </div>
      <Unsendable templates={unsendable} />
    </FormDialog>
  );
}

export function TemplatePicker(props: Props): ReactNode {
  const query = useTemplates(props.conversationId);
  const [first, ...others] = query.data?.items ?? [];
  const unsendable = query.data?.unsendable ?? [];
  if (first) return <TemplateForm {...props} unsendable={unsendable} templates={[first, ...others]} />;
  return (
    <Dialog title={TITLE} onClose={props.onClose}>
      <Loaded query={query}>
        {() => (
          <Empty icon={LayoutTemplate} title={t('No approved templates')}>
            {t(
              'Create one in Meta’s WhatsApp Manager or Twilio’s Content Template Builder. It appears here once WhatsApp has approved it.',
            )}
          </Empty>
        )}
      </Loaded>
      <Unsendable templates={unsendable} />
    </Dialog>
  );
}
