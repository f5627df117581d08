import { Sparkles } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { ModelReview } from '../../review/quality/model-review.ts';
import { useSaveSettings, useSettings } from '../settings/use-settings.ts';
import { formatNumber, t } from '../texts/index.ts';
import { Badge, Button, Card, Field, FormDialog, Input, Notice } from '../ui/index.ts';
import { FINDING_LABELS, SEVERITY_LABELS } from './labels.ts';
import { useReviewOptions } from './queries.ts';

const TONES = { high: 'danger', medium: 'warning', low: 'neutral' } as const;

export function Findings({ score, findings }: ModelReview): ReactNode {
  return (
    <Card>
      <div className="row">
        <h2>{t('Scored {score} of 5', { score })}</h2>
        <Badge icon={Sparkles}>{t('Model-labelled')}</Badge>
        <span className="muted small">
          {findings.length > 0 ? t('A model can be wrong: check the transcript.') : t('The model found no fault.')}
        </span>
      </div>
      {findings.map(({ kind, severity, detail }, index) => (
        <p key={index} className="review-finding">
          <Badge tone={TONES[severity]}>{SEVERITY_LABELS[severity]}</Badge> <strong>{FINDING_LABELS[kind]}.</strong>{' '}
          <bdi>{detail}</bdi>
        </p>
      ))}
    </Card>
  );
}

function SampleDialog({ percent, onClose }: { percent: number; onClose(): void }): ReactNode {
  const options = useReviewOptions();
  const [draft, setDraft] = useState(String(percent));
  const save = useSaveSettings(onClose);
  return (
    <FormDialog
      title={t('Review by the model')}
      description={t(
        'It scores conversations once they are resolved, and looks for unsupported claims, missed handoffs, poor tone and disclosed data.',
      )}
      submitLabel={t('Save')}
      busy={save.isPending}
      error={save.error}
      onSubmit={() => save.mutate({ reviewSamplePercent: Number(draft) })}
      onClose={onClose}
    >
      <Field
        label={t('Share of conversations, in percent')}
        hint={t('0 turns it off. Each review is one call to your model provider, and counts towards its daily budget.')}
      >
        <Input
          type="number"
          required
          min={0}
          max={100}
          step="any"
          value={draft}
          onChange={(event) => setDraft(event.target.value)}
        />
      </Field>
      {options?.modelAvailable === false && (
        <Notice tone="warning">
          {t('Nothing is reviewed for now: no model is set up, or its daily budget is spent.')}
        </Notice>
      )}
    </FormDialog>
  );
}

/** Shows and sets the share of conversations that the model reviews. */
export function SampleSetting(): ReactNode {
  const percent = useSettings().data?.reviewSamplePercent;
  const [isOpen, setOpen] = useState(false);
  if (percent === undefined) return null;
  return (
    <>
      <Button icon={Sparkles} onClick={() => setOpen(true)}>
        {percent > 0
          ? t('Model review: {share}', {
              share: formatNumber(percent / 100, { style: 'percent', maximumFractionDigits: 2 }),
            })
          : t('Model review: off')}
      </Button>
      {isOpen && <SampleDialog percent={percent} onClose={() => setOpen(false)} />}
    </>
  );
}
