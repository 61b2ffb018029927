// Naming the fields in which two records differ. Optics are values, so they go in a list, and each prints its path.

import { optic, path } from 'refracto'

export interface Customer {
  name: string
  address: { city: string; postcode: string }
  phone?: { number: string }
}

const customer = optic<Customer>()

const watched = [
  path(customer, 'name'),
  path(customer, 'address.city'),
  path(customer, 'address.postcode'),
  path(customer, 'phone?.number'),
]

export function differences(before: Customer, after: Customer): string[] {
  return watched.filter((field) => field.preview(before) !== field.preview(after)).map(String)
}
