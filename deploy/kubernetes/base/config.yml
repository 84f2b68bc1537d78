# Every *.yml of the ConfigMap is read and merged, so targets can go in a file of their own.
auths:
  default:
    community_file: ../secrets/community

defaults:
  auth: default
