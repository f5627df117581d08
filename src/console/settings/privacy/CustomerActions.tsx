import { useMutation } from '@tanstack/react-query';
import { Download, FolderArchive, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Holdings } from '../../../privacy/records.ts';
import { api, apiStream, refusalOf } from '../../api/client.ts';
import { forgetErased } from '../../api/query-client.ts';
import { t } from '../../texts/index.ts';
import { Button, FormDialog, Notice, toast, toastError } from '../../ui/index.ts';

interface Props {
  address: string;
  size?: 'small';
  onErased(): void;
}

async function download(address: string, format: 'json' | 'zip'): Promise<void> {
  const body = { address };
  const response = await apiStream(format === 'zip' ? 'POST /customers/archive' : 'POST /customers/export', { body });
  if (!response.ok) throw await refusalOf(response);
  const file = format === 'zip' ? await response.blob() : new Blob([JSON.stringify(await response.json(), null, 2)]);
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement('a'), { href, download: `deskhand-customer.${format}` }).click();
  URL.revokeObjectURL(href);
}

function EraseDialog(props: Props & { held: Holdings; onClose(): void }): ReactNode {
  const { address, held, onErased, onClose } = props;
  const erase = useMutation({
    mutationFn: () => api('POST /customers/erase', { body: { address } }),
    onSuccess({ warning }) {
      if (warning) toastError(new Error(`${t('The customer is erased.')} ${warning}`));
      else toast(t('The customer is erased.'));
      onClose();
      onErased();
      forgetErased();
    },
  });
  const records = held.customerIds.length;
  return (
    <FormDialog
      title={t('Erase {number}?', { number: address.replace(/^\w+:/, '') })}
      description={t(
        'This deletes their name, number and notes, {conversations, plural, one {# conversation} other {# conversations}} with {messages, plural, one {# message} other {# messages}}, and any tests saved from them. It cannot be undone. If they opted out, that still holds, but a block does not.',
        { conversations: held.conversations, messages: held.messages },
      )}
      submitLabel={t('Erase for good')}
      danger
      busy={erase.isPending}
      error={erase.error}
      onSubmit={erase.mutate}
      onClose={onClose}
    >
      {records > 1 && (
        <Notice tone="warning">
          {t('{records, number} customer records have used this number. All are erased.', { records })}
        </Notice>
      )}
    </FormDialog>
  );
}

/** Exports or erases the customer at an address. For admins. */
export function CustomerActions(props: Props): ReactNode {
  const { address, size } = props;
  const exporting = useMutation({
    mutationFn: (format: 'json' | 'zip') => download(address, format),
  });
  const finding = useMutation({ mutationFn: () => api('POST /customers/find', { body: { address } }) });
  const error = exporting.submittedAt > finding.submittedAt ? exporting.error : finding.error;
  const button = { size, disabled: !address };
  const exportingAs = exporting.isPending && exporting.variables;

  return (
    <>
      <div className="row">
        <Button {...button} icon={Download} busy={exportingAs === 'json'} onClick={() => exporting.mutate('json')}>
          {t('Export data')}
        </Button>
        <Button {...button} icon={FolderArchive} busy={exportingAs === 'zip'} onClick={() => exporting.mutate('zip')}>
          {t('Export with files')}
        </Button>
        <Button {...button} icon={Trash2} busy={finding.isPending} onClick={() => finding.mutate()}>
          {t('Erase customer')}
        </Button>
      </div>
      {error && <Notice tone="danger">{error.message}</Notice>}
      {finding.data && <EraseDialog {...props} held={finding.data} onClose={finding.reset} />}
    </>
  );
}
