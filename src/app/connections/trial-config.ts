import { type Config, parseConfig } from '../../config/config.ts';
import { type Environment, readEnvironment } from '../../config/env-file.ts';
import { faultIn, type VariableName } from '../../config/variables.ts';

const BEARING_ON_CHECKS: VariableName[] = [
  'PORT',
  'HOST',
  'META_API_URL',
  'TWILIO_API_URL',
  'MODEL_TIMEOUT_MS',
  'MODEL_TOKEN_PARAMETER',
];

/** A configuration of these answers alone, so that a fault elsewhere in `.env` does not keep them from being checked. */
export function trialConfig(given: Environment): Config {
  const environment = readEnvironment();
  const sound = BEARING_ON_CHECKS.filter((name) => !faultIn(name, environment[name]));
  return parseConfig({ ...Object.fromEntries(sound.map((name) => [name, environment[name]])), ...given });
}
