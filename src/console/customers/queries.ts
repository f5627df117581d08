import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import type { CustomerView } from '../../inbox/customers.ts';
import type { Json } from '../api/calls.ts';
import { api } from '../api/client.ts';
import { refresh } from '../api/query-client.ts';
import { LIVE } from '../inbox/queries.ts';

export type Customer = Json<CustomerView>;

export const CUSTOMERS = 'customers';

/** A customer's name and block also show on each of their conversations. */
export async function refreshCustomers(): Promise<void> {
  await Promise.all([refresh({ queryKey: [CUSTOMERS] }), refresh({ queryKey: [LIVE] })]);
}

export function useCustomer(id: string): UseQueryResult<Customer> {
  return useQuery({
    queryKey: [CUSTOMERS, 'one', id],
    queryFn: () => api('GET /customers/:id', { params: { id } }),
    refetchInterval: 30_000,
  });
}

export function useTags(): string[] {
  const { data } = useQuery({ queryKey: [CUSTOMERS, 'tags'], queryFn: () => api('GET /tags') });
  return data?.items ?? [];
}
