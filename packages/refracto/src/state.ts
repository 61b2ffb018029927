export * from '@refracto/state'
