// A salon's diary as an MCP server, small enough to read. It needs @modelcontextprotocol/server and zod.
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { createMcpHandler, McpServer } from '@modelcontextprotocol/server';
import { z } from 'zod';

const { BOOKINGS_PORT = '4020', TOOL_BOOKINGS_KEY = 'example-key' } = process.env;

const TIMES = ['10:00', '11:30', '15:00'];
const bookings = [];

const isFree = (date, time) => !bookings.some((booking) => booking.date === date && booking.time === time);
const answer = (value) => ({ content: [{ type: 'text', text: JSON.stringify(value) }] });
const refuse = (text) => ({ content: [{ type: 'text', text }], isError: true });

const date = z.iso.date().describe('The day.');
const phone = z.string().describe('The customer’s phone number.');

function openDiary() {
  const diary = new McpServer({ name: 'diary', version: '1.0.0' });
  diary.registerTool(
    'free_times',
    {
      description: 'List the times that are free on a day.',
      inputSchema: z.object({ date }),
      annotations: { readOnlyHint: true },
    },
    ({ date }) => answer({ date, free: TIMES.filter((time) => isFree(date, time)) }),
  );
  diary.registerTool(
    'my_bookings',
    {
      description: 'List a customer’s bookings.',
      inputSchema: z.object({ phone }),
      annotations: { readOnlyHint: true },
    },
    ({ phone }) => answer(bookings.filter((booking) => booking.phone === phone)),
  );
  diary.registerTool(
    'book',
    {
      title: 'Book this time',
      description: 'Book a free time.',
      inputSchema: z.object({ date, time: z.enum(TIMES), phone }),
    },
    ({ date, time, phone }) => {
      // Someone else may have taken it while this customer was asked to confirm.
      if (!isFree(date, time)) return refuse('That time has just been taken.');
      const booking = { reference: `B-${bookings.length + 1}`, date, time, phone };
      bookings.push(booking);
      return answer(booking);
    },
  );
  return diary;
}

const mcp = createMcpHandler(openDiary);

const server = createServer(async (request, response) => {
  const { method, headers } = request;
  if (headers.authorization !== `Bearer ${TOOL_BOOKINGS_KEY}`) return response.writeHead(401).end();
  if (method !== 'POST') return response.writeHead(405).end();
  const body = await buffer(request).catch(() => '');
  const reply = await mcp.fetch(new Request('http://127.0.0.1/mcp', { method, headers, body }));
  response.writeHead(reply.status, Object.fromEntries(reply.headers)).end(await reply.text());
}).listen(Number(BOOKINGS_PORT), '127.0.0.1', () => {
  console.log(`The diary is at http://127.0.0.1:${server.address().port}/mcp`);
});
