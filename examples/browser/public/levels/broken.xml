<level>
  <title>Fish & chips</title>
</level>
