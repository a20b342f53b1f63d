<level><title>The lighthouse</title></level>
