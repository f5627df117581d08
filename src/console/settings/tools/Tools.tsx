import { Wrench } from 'lucide-react';
import type { ReactNode } from 'react';
import { addressOf, asksFirst } from '../../../settings/tool-rules.ts';
import type { HttpToolSettings } from '../../../settings/tools.ts';
import { t } from '../../texts/index.ts';
import { Badge } from '../../ui/index.ts';
import { ListSection } from '../ListSection.tsx';
import type { SectionProps } from '../use-settings.ts';
import { McpServers } from './McpServers.tsx';
import { ShopTools } from './ShopTools.tsx';
import { ToolDialog } from './ToolDialog.tsx';

function kindOf({ mcp, sheet, readyMade, method = 'GET' }: HttpToolSettings): string {
  if (mcp) return 'MCP';
  return sheet ? 'CSV' : (readyMade?.shop ?? method);
}

export function Tools({ settings }: SectionProps): ReactNode {
  return (
    <>
      <ShopTools tools={settings.tools} />
      <McpServers tools={settings.tools} />
      <ListSection
        title={t('Tools')}
        description={t('Calls that the bot may make to your own systems. They need a model.')}
        words={{
          add: t('Add tool'),
          edit: t('Edit tool'),
          save: t('Save tool'),
          delete: t('Delete tool'),
          none: t('No tools yet'),
        }}
        icon={Wrench}
        advice={t('Add one to let the bot look up an order, say, or cancel it once the customer confirms.')}
        items={settings.tools}
        nameOf={({ name }) => name}
        describe={(tool) => (
          <>
            <span className="row">
              <strong>{tool.name}</strong>
              {asksFirst(tool) && <Badge tone="info">{t('Asks first')}</Badge>}
              {tool.approval && <Badge tone="warning">{t('Needs approval')}</Badge>}
            </span>
            <span className="truncate" dir="auto">
              {tool.description}
            </span>
            <code className="truncate muted">
              {kindOf(tool)} {addressOf(tool)}
            </code>
          </>
        )}
        toSettings={(tools) => ({ tools })}
        editor={ToolDialog}
      />
    </>
  );
}
