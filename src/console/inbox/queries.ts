import {
  type InfiniteData,
  skipToken,
  type UseInfiniteQueryResult,
  type UseQueryResult,
  useInfiniteQuery,
  useQuery,
} from '@tanstack/react-query';
import type { ConversationView } from '../../conversation/log/list.ts';
import type { MessageView } from '../../conversation/log/transcript.ts';
import type { InboxItem, ListName } from '../../inbox/lists/lists.ts';
import type { InboxCounts } from '../../inbox/lists/unread.ts';
import type { Panel } from '../../inbox/thread/panel.ts';
import type { Page } from '../../platform/paging.ts';
import type { Json, ResultOf } from '../api/calls.ts';
import { api } from '../api/client.ts';
import { queryClient, refresh } from '../api/query-client.ts';

export type Conversation = Json<ConversationView>;
export type Message = Json<MessageView>;
export type Item = Json<InboxItem>;
export type Pages<Row> = UseInfiniteQueryResult<InfiniteData<Page<Row>>>;

/** Live events refresh `[LIVE, 'lists']` on any change, and `[LIVE, 'conversation', id]` on a change to that one. */
export const LIVE = 'live';

/** Waits pass their target with no event, and an event may be lost. */
const refetchInterval = 30_000;

const PAGED = { initialPageParam: '', getNextPageParam: ({ next }: Page<unknown>) => next, refetchInterval };

export const refreshLists = (): Promise<void> => refresh({ queryKey: [LIVE, 'lists'] });

export function refreshInbox(conversationId: string): Promise<void> {
  void refreshLists();
  return refresh({ queryKey: [LIVE, 'conversation', conversationId] });
}

export function useList(filter: { list: ListName; q?: string; topic?: string; customerId?: string }): Pages<Item> {
  return useInfiniteQuery({
    ...PAGED,
    queryKey: [LIVE, 'lists', 'rows', filter],
    queryFn: ({ pageParam: cursor, signal }) => api('GET /inbox', { query: { ...filter, cursor }, signal }),
  });
}

export function useCounts(): InboxCounts | undefined {
  return useQuery({
    queryKey: [LIVE, 'lists', 'counts'],
    queryFn: () => api('GET /inbox/counts'),
    refetchInterval,
  }).data;
}

/** How many conversations need this user: all that wait, and their own with something unread. */
export function useAwaiting(): number {
  const counts = useCounts();
  return counts ? counts.waiting.total + counts.mine.unread : 0;
}

/** A conversation as the most recently loaded list has it. */
function findListed(id: string | undefined): Conversation | undefined {
  return queryClient
    .getQueryCache()
    .findAll({ queryKey: [LIVE, 'lists', 'rows'] })
    .toSorted((a, b) => b.state.dataUpdatedAt - a.state.dataUpdatedAt)
    .flatMap(({ state }) => (state.data as InfiniteData<Page<Item>> | undefined)?.pages ?? [])
    .flatMap(({ items }) => items)
    .find((item) => item.id === id);
}

export function useConversation(id: string | undefined): UseQueryResult<Conversation> {
  return useQuery({
    queryKey: [LIVE, 'conversation', id],
    queryFn: id === undefined ? skipToken : () => api('GET /conversations/:id', { params: { id } }),
    // So that the composer is there for the first key after a click.
    placeholderData: () => findListed(id),
    refetchInterval,
  });
}

/** The first page is the end of the conversation. */
export function useMessages(id: string): Pages<Message> {
  return useInfiniteQuery({
    ...PAGED,
    queryKey: [LIVE, 'conversation', id, 'messages'],
    queryFn: ({ pageParam: cursor }) =>
      api('GET /conversations/:id/messages', { params: { id }, query: { from: 'newest', limit: 100, cursor } }),
  });
}

export function usePanel(id: string): UseQueryResult<Json<Panel>> {
  return useQuery({
    queryKey: [LIVE, 'conversation', id, 'panel'],
    queryFn: () => api('GET /conversations/:id/panel', { params: { id } }),
  });
}

type ShortList = 'GET /actions' | 'GET /saved-replies' | 'GET /staff' | 'GET /topics';

/** A short list that rarely changes, such as the saved replies. */
export function useItems<Name extends ShortList>(name: Name): UseQueryResult<ResultOf<Name>['items']> {
  return useQuery({ queryKey: ['inbox', name], queryFn: async () => (await api<ShortList>(name)).items });
}

/** All that are approved, or those that one conversation's number can send. */
export function useTemplates(conversation?: string): UseQueryResult<ResultOf<'GET /templates'>> {
  return useQuery({
    queryKey: ['inbox', 'templates', conversation],
    queryFn: () => api('GET /templates', { query: { conversation } }),
  });
}
