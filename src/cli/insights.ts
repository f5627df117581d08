import { Command } from 'commander';

export const insightsCommand = new Command('insights');
