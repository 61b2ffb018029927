export * from '@refracto/store'
