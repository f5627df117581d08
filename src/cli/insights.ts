import { Command } from 'commander';
import { type Dates, DEFAULT_DAYS } from '../insights/dates.ts';
import { computeInsights } from '../insights/insights.ts';
import { findCommonQuestions } from '../insights/questions/common-questions.ts';
import { datesSchema } from '../insights/range.ts';
import { writeReport } from '../insights/report.ts';
import { validate } from '../platform/input/validate.ts';
import { MINUTE } from '../platform/timing.ts';
import { waitForEmbeddings } from './wait-for-embeddings.ts';
import { withDesk } from './with-desk.ts';

export const insightsCommand = new Command('insights')
  .description('print the figures and the most common questions')
  .option(
    '--from <date>',
    `the first day, as YYYY-MM-DD in the business's time zone (default: ${DEFAULT_DAYS} days count)`,
  )
  .option('--to <date>', 'the last day, which is included (default: today)')
  .option('--json', 'print one JSON object')
  .action(({ json, ...options }: Partial<Dates> & { json?: boolean }) => {
    const dates = validate(datesSchema, options);
    return withDesk('answer', async (desk) => {
      await waitForEmbeddings(desk.knowledge, MINUTE);
      const [insights, common] = await Promise.all([computeInsights(desk, dates), findCommonQuestions(desk, dates)]);
      if (!json) return console.log(writeReport(insights, common));
      const questions = common.questions.map(({ messages: _, ...group }) => group);
      console.log(JSON.stringify({ ...insights, questions, questionSample: common.sample }, null, 2));
    });
  });
