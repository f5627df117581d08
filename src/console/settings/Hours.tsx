import { Plus, X } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import type { OpeningHours } from '../../settings/schema.ts';
import { formatDate, t } from '../texts/index.ts';
import { Button, Field, IconButton, Input, Section, Select, Switch } from '../ui/index.ts';
import { DAY_NAMES } from './part-names.ts';
import type { SectionProps } from './use-settings.ts';

type Day = keyof OpeningHours['weekly'];
type Period = NonNullable<OpeningHours['weekly'][Day]>[number];

const MAX_PERIODS = 6;
const OFFICE_DAY = [{ from: '09:00', to: '17:00' }];
const OFFICE_WEEK: OpeningHours = {
  weekly: { mon: OFFICE_DAY, tue: OFFICE_DAY, wed: OFFICE_DAY, thu: OFFICE_DAY, fri: OFFICE_DAY },
  holidays: [],
};
const TIME_ZONES = Intl.supportedValuesOf('timeZone');

function DayRow(props: { name: string; periods: Period[]; onChange(periods: Period[]): void }): ReactNode {
  const { name, periods, onChange } = props;
  const time = (period: Period, index: number, end: keyof Period): ReactNode => (
    <Input
      type="time"
      aria-label={end === 'from' ? t('{day} from', { day: name }) : t('{day} to', { day: name })}
      aria-invalid={!period[end]}
      // A time field has no 24:00, and an end of 00:00 means the same.
      value={period[end].replace('24:00', '00:00')}
      onChange={(event) => onChange(periods.with(index, { ...period, [end]: event.target.value }))}
    />
  );
  const last = periods.at(-1);

  return (
    <li className="hours-day">
      <strong>{name}</strong>
      <div className="hours-periods">
        {periods.length === 0 && <span className="muted">{t('Closed##on a weekday')}</span>}
        {periods.map((period, index) => (
          <div key={index} className="hours-period">
            {time(period, index, 'from')}
            <span className="muted">{t('to##between two times')}</span>
            {time(period, index, 'to')}
            <IconButton
              icon={X}
              size="small"
              label={t('Remove these hours on {day}', { day: name })}
              onClick={() => onChange(periods.toSpliced(index, 1))}
            />
          </div>
        ))}
      </div>
      <IconButton
        icon={Plus}
        size="small"
        label={t('Add hours on {day}', { day: name })}
        disabled={periods.length >= MAX_PERIODS}
        onClick={() => onChange(last ? [...periods, { from: last.to, to: '' }] : OFFICE_DAY)}
      />
    </li>
  );
}

/** A year is typed a digit at a time, and passes through 0002, 0020 and 0202. */
const WHOLE_DATE = /^[1-9]\d{3}-/;

/** A date joins the list as soon as it is whole, so that Save takes it with no other button pressed. */
function Holidays({ days, onChange }: { days: string[]; onChange(days: string[]): void }): ReactNode {
  const field = useRef<HTMLInputElement>(null);
  // `others` is the list without the date that is being typed, which may still be corrected.
  const [typing, setTyping] = useState<{ day: string; others: string[] }>();

  function type(day: string): void {
    const others = typing?.others ?? days;
    setTyping({ day, others });
    onChange(WHOLE_DATE.test(day) ? [...new Set([...others, day])].sort() : others);
  }

  const nameOf = (day: string): string => formatDate(day, { dateStyle: 'medium', timeZone: 'UTC' });
  return (
    <Section title={t('Holidays')} description={t('Days on which the team is away.')}>
      <form
        className="row hours-holiday"
        onSubmit={(event) => {
          event.preventDefault();
          setTyping(undefined);
          field.current?.focus();
        }}
      >
        <Input
          type="date"
          aria-label={t('Holiday')}
          max="9999-12-31"
          ref={field}
          value={typing?.day ?? ''}
          onChange={(event) => type(event.target.value)}
          onBlur={() => setTyping(undefined)}
        />
        <Button type="submit">{t('Add holiday')}</Button>
      </form>
      {days.length > 0 && (
        <div className="row">
          {days.map((day) => (
            <Button
              key={day}
              size="small"
              aria-label={t('Remove {day}', { day: nameOf(day) })}
              onClick={() => onChange(days.filter((each) => each !== day))}
            >
              {nameOf(day)} <X />
            </Button>
          ))}
        </div>
      )}
    </Section>
  );
}

export function Hours({ settings: { openingHours: hours, timeZone }, edit }: SectionProps): ReactNode {
  const here = Intl.DateTimeFormat().resolvedOptions().timeZone;
  const now = formatDate(Date.now(), { timeZone, timeStyle: 'short' });
  // Switching the hours off and on again brings them back.
  const [hidden, setHidden] = useState(OFFICE_WEEK);

  return (
    <>
      <Section
        title={t('Opening hours')}
        description={t('The bot answers at any hour. Outside these, it tells customers when the team is back.')}
      >
        <Field
          label={t('Time zone')}
          hint={t('It is {time} there now. Every screen shows times in this zone.', { time: now })}
        >
          <Select value={timeZone} onChange={(event) => edit({ timeZone: event.target.value })}>
            {[...new Set([here, 'UTC', ...TIME_ZONES, timeZone])].map((zone) => (
              <option key={zone} value={zone}>
                {zone.replaceAll('_', ' ')}
              </option>
            ))}
          </Select>
        </Field>
        <Switch
          label={t('The team keeps set hours')}
          hint={
            hours
              ? t('Hours that end at or before their start run past midnight.')
              : t('When this is off, the team counts as always there.')
          }
          checked={hours !== null}
          onChange={(isOn) => {
            if (hours) setHidden(hours);
            edit({ openingHours: isOn ? hidden : null });
          }}
        />
        {hours && (
          <ul className="plain-list">
            {Object.entries(DAY_NAMES).map(([day, name]) => (
              <DayRow
                key={day}
                name={name}
                periods={hours.weekly[day as Day] ?? []}
                onChange={(periods) =>
                  edit({ openingHours: { ...hours, weekly: { ...hours.weekly, [day]: periods } } })
                }
              />
            ))}
          </ul>
        )}
      </Section>
      {hours && (
        <Holidays days={hours.holidays} onChange={(holidays) => edit({ openingHours: { ...hours, holidays } })} />
      )}
    </>
  );
}
