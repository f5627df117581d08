import { Plus, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { OpeningHours } from '../../settings/schema.ts';
import { Button, Field, IconButton, Input, Section, Select, Switch } from '../ui/index.ts';
import type { SectionProps } from './use-settings.ts';

type Day = keyof OpeningHours['weekly'];
type Period = NonNullable<OpeningHours['weekly'][Day]>[number];

const DAYS: Record<Day, string> = {
  mon: 'Monday',
  tue: 'Tuesday',
  wed: 'Wednesday',
  thu: 'Thursday',
  fri: 'Friday',
  sat: 'Saturday',
  sun: 'Sunday',
};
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
      aria-label={`${name} ${end}`}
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
        {periods.length === 0 && <span className="muted">Closed</span>}
        {periods.map((period, index) => (
          <div key={index} className="hours-period">
            {time(period, index, 'from')}
            <span className="muted">to</span>
            {time(period, index, 'to')}
            <IconButton
              icon={X}
              size="small"
              label={`Remove these hours on ${name}`}
              onClick={() => onChange(periods.toSpliced(index, 1))}
            />
          </div>
        ))}
      </div>
      <IconButton
        icon={Plus}
        size="small"
        label={`Add hours on ${name}`}
        disabled={periods.length >= MAX_PERIODS}
        onClick={() => onChange(last ? [...periods, { from: last.to, to: '' }] : OFFICE_DAY)}
      />
    </li>
  );
}

function Holidays({ days, onChange }: { days: string[]; onChange(days: string[]): void }): ReactNode {
  const [typed, setTyped] = useState('');
  const nameOf = (day: string): string =>
    new Date(day).toLocaleDateString(undefined, { dateStyle: 'medium', timeZone: 'UTC' });
  return (
    <Section title="Holidays" description="Days on which the team is away.">
      <form
        className="row hours-holiday"
        onSubmit={(event) => {
          event.preventDefault();
          onChange([...new Set([...days, typed])].sort());
          setTyped('');
        }}
      >
        <Input
          type="date"
          aria-label="Holiday"
          max="9999-12-31"
          required
          value={typed}
          onChange={(event) => setTyped(event.target.value)}
        />
        <Button type="submit">Add holiday</Button>
      </form>
      {days.length > 0 && (
        <div className="row">
          {days.map((day) => (
            <Button
              key={day}
              size="small"
              aria-label={`Remove ${nameOf(day)}`}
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
  const now = new Date().toLocaleTimeString(undefined, { timeZone, timeStyle: 'short' });
  // Switching the hours off and on again brings them back.
  const [hidden, setHidden] = useState(OFFICE_WEEK);

  return (
    <>
      <Section
        title="Opening hours"
        description="The bot answers at any hour. Outside these, it tells customers when the team is back."
      >
        <Field label="Time zone" hint={`It is ${now} there now.`}>
          <Select value={timeZone} onChange={(event) => edit({ timeZone: event.target.value })}>
            {[...new Set([here, 'UTC', ...TIME_ZONES, timeZone])].map((zone) => (
              <option key={zone} value={zone}>
                {zone.replaceAll('_', ' ')}
              </option>
            ))}
          </Select>
        </Field>
        <Switch
          label="The team keeps set hours"
          hint={
            hours
              ? 'Hours that end at or before their start run past midnight.'
              : 'When this is off, the team counts as always there.'
          }
          checked={hours !== null}
          onChange={(isOn) => {
            if (hours) setHidden(hours);
            edit({ openingHours: isOn ? hidden : null });
          }}
        />
        {hours && (
          <ul className="plain-list">
            {Object.entries(DAYS).map(([day, name]) => (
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
