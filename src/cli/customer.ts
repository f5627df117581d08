import { Command } from 'commander';

export const customerCommand = new Command('customer');
