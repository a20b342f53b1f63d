<level><title>Café by the harbour</title></level>
