import type { ResultOf } from '../../api/calls.ts';
import { api } from '../../api/client.ts';
import { namedBy } from '../../editing/place-names.ts';
import { saveEdit } from '../../editing/save-edit.ts';

export type Service = ResultOf<'GET /connections'>['services'][number];

type Values = Record<string, string>;
type Outcome = ResultOf<'PUT /connections/:service'> & { sent: Values };

const valuesOf = ({ fields }: Service): Record<string, string | null> =>
  Object.fromEntries(fields.map(({ name, value }) => [name, value]));

async function readService(opened: Service): Promise<Service> {
  const { services } = await api('GET /connections');
  return services.find(({ name }) => name === opened.name) ?? opened;
}

/** Tests and saves the `edited` fields of a service, which is as it was when its form opened. */
export function saveKeys(service: Service, edited: Values, anyway: boolean): Promise<Outcome> {
  const { name, fields, server } = service;
  const isSecret = (variable: string): boolean => fields.some((field) => field.name === variable && field.secret);
  const base = valuesOf(service);
  const changes = { ...edited };
  // A key is meant for the address that the form shows. So that address counts as edited too, and clashes with any
  // other that a colleague has saved meanwhile.
  if (server && !(server in edited) && Object.keys(edited).some(isSecret)) {
    changes[server] = base[server] ?? '';
    delete base[server];
  }

  return saveEdit({
    base,
    changes,
    read: async () => valuesOf(await readService(service)),
    async write(merged, { was }) {
      const isOtherServer = server !== null && merged[server] !== changes[server];
      const isToSend = ([variable, value]: [string, string]): boolean =>
        isSecret(variable) ? !isOtherServer : value !== was[variable];
      const sent = Object.fromEntries(Object.entries(merged).filter(isToSend));
      const body = { values: sent, anyway, was };
      return { ...(await api('PUT /connections/:service', { params: { service: name }, body })), sent };
    },
    nameOf: namedBy(Object.fromEntries(fields.map((field) => [field.name, field.label]))),
  });
}
