import { request } from 'undici';
import type { TwilioConfig } from '../../config/config.ts';
import { messageOf } from '../../platform/errors.ts';
import { CHECK_TIMEOUT_MS, failed, ok, type Result, warning } from '../../platform/health/finding.ts';
import type { Log } from '../../platform/health/log.ts';
import { forPrograms, text } from '../../platform/texts/text.ts';
import { inspectError, type TwilioClient, twilioSdk } from './client.ts';
import { STATUS_PATH, WEBHOOK_PATH } from './webhook-form.ts';

const TRIAL = {
  cause: text(
    'This Twilio account is a trial. A new trial may send only Twilio’s own templates, so no reply will reach a customer',
  ),
  mend: text('Upgrade the account in the Twilio console.'),
};

/** False also when Twilio does not say, which is no fault in itself. */
async function isTrial(client: TwilioClient, accountSid: string): Promise<boolean> {
  const account = await client.api.v2010
    .accounts(accountSid)
    .fetch()
    .catch(() => undefined);
  return account?.type === 'Trial';
}

export async function warnOfTrial(client: TwilioClient, accountSid: string, log: Log): Promise<void> {
  if (await isTrial(client, accountSid)) log.warn(`${TRIAL.cause}. ${TRIAL.mend}`);
}

export async function checkAccount(client: TwilioClient, { accountSid, from }: TwilioConfig): Promise<Result> {
  try {
    await client.messages.page({ to: from, pageSize: 1 });
    return (await isTrial(client, accountSid))
      ? failed(TRIAL.cause, TRIAL.mend)
      : ok(text('The credentials are accepted'));
  } catch (error) {
    const { status, code } = inspectError(error);
    return status && status < 500
      ? failed(
          text('Twilio refused the credentials ({status}, error {code})', { status, code: String(code) }),
          text(
            'Copy “Account SID” and “Auth Token” again from the Twilio console to Settings → Connections. Test credentials do not work.',
          ),
        )
      : failed(
          text('Twilio did not answer ({cause})', { cause: String(status ?? code) }),
          forPrograms(
            'Check the network, and TWILIO_API_URL if it is set.',
            text('Check the desk’s connection to the internet, and try again.'),
          ),
        );
  }
}

/** Calls our own status webhook as Twilio would, with a report that names no message. */
export async function checkPublicUrl({ publicUrl, authToken }: TwilioConfig, port: number): Promise<Result> {
  const url = publicUrl + STATUS_PATH;
  const headers = { 'x-twilio-signature': twilioSdk().getExpectedTwilioSignature(authToken, url, {}) };
  const forward = text('Start Deskhand, and have your proxy or tunnel forward {publicUrl} to port {port}.', {
    publicUrl,
    port,
  });
  try {
    const { statusCode, body } = await request(url, {
      method: 'POST',
      headers,
      signal: AbortSignal.timeout(CHECK_TIMEOUT_MS),
    });
    await body.dump();
    if (statusCode === 403) {
      return failed(
        text('{publicUrl} refused a signed request', { publicUrl }),
        text(
          'A desk with other keys answers there. Check “Public address” under Settings → Connections. If it is right, restart Deskhand.',
        ),
      );
    }
    if (statusCode !== 204)
      return failed(
        text('{publicUrl} answered {status}, so it is not this desk', { publicUrl, status: statusCode }),
        forward,
      );
  } catch (error) {
    return failed(text('{publicUrl} cannot be reached ({cause})', { publicUrl, cause: messageOf(error) }), forward);
  }
  const { protocol, hostname } = new URL(publicUrl);
  if (protocol === 'http:' || hostname.includes('_')) {
    return warning(
      text('{url} works from here', { url: publicUrl }),
      text('Twilio needs a public https address, with no underscore in its host.'),
    );
  }
  return ok(text('Reaches this desk. The webhook is {publicUrl}{path}', { publicUrl, path: WEBHOOK_PATH }));
}
