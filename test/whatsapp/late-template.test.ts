import { expect, onTestFinished, test } from 'vitest';
import { DEMO, startDesk } from '../support/desk.ts';
import { startFakeMeta } from '../support/fake-meta.ts';

const ROUTE = '/connections/late-template';

const PROVIDERS = {
  async Meta() {
    const meta = await startFakeMeta();
    onTestFinished(meta.close);
    const review = (status: string, reason?: string) =>
      Object.assign(meta.templates[0], { status: status.toUpperCase(), rejected_reason: reason });
    return { ...(await startDesk({ ...DEMO, ...meta.env })), made: meta.templates, review };
  },
  async Twilio() {
    const started = await startDesk();
    const made = started.twilio.contents;
    const review = (status: string, reason?: string) =>
      Object.assign(made[0].approval_requests, { status, rejection_reason: reason });
    return { ...started, made, review };
  },
};

test.for(Object.keys(PROVIDERS))(
  'on %s it is made once in the desk’s language, a rejection says why, and a later start chooses it once approved',
  async (provider) => {
    const { api, desk, made, review, addReplica } = await PROVIDERS[provider]();
    await desk.settings.update({ language: 'pt' });
    expect((await api(`GET ${ROUTE}`)).body).toEqual({ status: 'none', text: expect.stringMatching(/^Já temos/) });
    for (const _press of [1, 2]) expect((await api(`POST ${ROUTE}`)).body.status).toBe('pending');
    expect(made).toMatchObject([{ language: 'pt_BR' }]);
    expect(JSON.stringify(made)).toContain('"category":"UTILITY"');

    review('rejected', 'INCORRECT_CATEGORY');
    expect((await api(`GET ${ROUTE}`)).body).toMatchObject({
      status: 'refused',
      reason: 'WhatsApp has rejected it. The reason given is: INCORRECT_CATEGORY',
    });
    expect(desk.settings.current().lateReplyTemplate).toBeNull();

    await desk.close();
    review('approved');
    const restarted = await addReplica();
    await restarted.backgroundJobs.find(({ name }) => name === 'follow-late-template').run();
    const [template] = await restarted.listTemplates();
    expect(template).toMatchObject({ text: expect.stringMatching(/^Já temos/), variables: [], problem: undefined });
    expect(restarted.settings.current()).toMatchObject({ lateReplyTemplate: template.id, awaitedTemplate: null });
  },
);

test.for(Object.keys(PROVIDERS))(
  'on %s a chosen template that is later paused or deleted is shown as unusable, and fails the doctor',
  async (provider) => {
    const { api, desk, made, review } = await PROVIDERS[provider]();
    const state = async () => (await api(`GET ${ROUTE}`)).body;
    const check = async () => (await desk.checkUp()).findings.find(({ subject }) => subject === 'Late replies');
    await api(`POST ${ROUTE}`);
    review('approved');
    expect([(await state()).status, (await check()).verdict]).toEqual(['chosen', 'ok']);

    review('paused');
    expect(await state()).toMatchObject({ status: 'unusable', reason: expect.stringMatching(/paused/) });
    expect(await check()).toMatchObject({ verdict: 'failed', detail: expect.stringMatching(/paused/) });

    made.length = 0;
    expect(await state()).toMatchObject({ status: 'unusable', reason: expect.stringMatching(/no longer lists/) });
    expect(await check()).toMatchObject({ verdict: 'failed', mend: expect.stringMatching(/Connections/) });
    expect((await api(`POST ${ROUTE}`)).body.status).toBe('pending');
  },
);
