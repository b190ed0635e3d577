<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es">
<context>
    <name>Alarm</name>
    <message>
        <source>Application Ready</source>
        <translation>Aplicación lista</translation>
    </message>
    <message>
        <source>The data is loaded and the engine answers queries.</source>
        <translation>Los datos están cargados y el motor responde consultas.</translation>
    </message>
    <message>
        <source>Nothing to do.</source>
        <translation>No hay nada que hacer.</translation>
    </message>
    <message>
        <source>No Base Directory Defined</source>
        <translation>Directorio base sin definir</translation>
    </message>
    <message>
        <source>The configuration has no baseDir, so the engine did not start.</source>
        <translation>La configuración no tiene baseDir, así que el motor no arrancó.</translation>
    </message>
    <message>
        <source>Set baseDir to the directory of the data files.</source>
        <translation>Ponga en baseDir el directorio de los archivos de datos.</translation>
    </message>
    <message>
        <source>No Interface (SUA/SIP) Defined</source>
        <translation>Interfaz (SUA/SIP) sin definir</translation>
    </message>
    <message>
        <source>Neither useSip nor useSua is true, so the engine did not start.</source>
        <translation>Ni useSip ni useSua valen true, así que el motor no arrancó.</translation>
    </message>
    <message>
        <source>Cannot Start</source>
        <translation>No se puede arrancar</translation>
    </message>
    <message>
        <source>A file has errors, or a port or directory cannot be used.</source>
        <translation>Un archivo tiene errores, o no se puede usar un puerto o un directorio.</translation>
    </message>
    <message>
        <source>Run slcr --check and mend what it lists.</source>
        <translation>Ejecute slcr --check y corrija lo que indique.</translation>
    </message>
    <message>
        <source>Reload Failed</source>
        <translation>Falló la recarga</translation>
    </message>
    <message>
        <source>A file has errors, so the old data is still serving.</source>
        <translation>Un archivo tiene errores, así que siguen en servicio los datos anteriores.</translation>
    </message>
    <message>
        <source>Mend the file and reload. Until then a restart would fail.</source>
        <translation>Corrija el archivo y recargue. Hasta entonces, un reinicio fallaría.</translation>
    </message>
    <message>
        <source>Journal Does Not Fit the Files</source>
        <translation>El diario no encaja con los archivos</translation>
    </message>
    <message>
        <source>A file was edited where an unsaved change applies, so that change is not in force.</source>
        <translation>Se editó un archivo donde se aplica un cambio sin guardar, así que ese cambio no está en vigor.</translation>
    </message>
    <message>
        <source>See show conflicts. Make the change again, or dismiss it.</source>
        <translation>Consulte show conflicts. Repita el cambio o descártelo.</translation>
    </message>
    <message>
        <source>Cannot Write the Journal</source>
        <translation>No se puede escribir el diario</translation>
    </message>
    <message>
        <source>A change was refused because it could not be stored.</source>
        <translation>Se rechazó un cambio porque no se pudo almacenar.</translation>
    </message>
    <message>
        <source>Free space in the state directory, and make the change again.</source>
        <translation>Libere espacio en el directorio de estado y repita el cambio.</translation>
    </message>
    <message>
        <source>Undefined Tier Attempted by Trunk Group</source>
        <translation>Grupo troncal con un nivel sin definir</translation>
    </message>
    <message>
        <source>A call needed a tier that does not exist, and got no route.</source>
        <translation>Una llamada necesitaba un nivel que no existe y quedó sin ruta.</translation>
    </message>
    <message>
        <source>Add the tier, or correct the trunk group or tier that names it.</source>
        <translation>Añada el nivel, o corrija el grupo troncal o el nivel que lo nombra.</translation>
    </message>
    <message>
        <source>No Emergency Carrier</source>
        <translation>Sin proveedor de emergencias</translation>
    </message>
    <message>
        <source>A call to an emergency number got no route.</source>
        <translation>Una llamada a un número de emergencia quedó sin ruta.</translation>
    </message>
    <message>
        <source>List defined carriers in the emergency section of the configuration.</source>
        <translation>Indique proveedores definidos en la sección emergency de la configuración.</translation>
    </message>
    <message>
        <source>Skip Out Carrier Reference Undefined</source>
        <translation>Proveedor de reserva sin definir</translation>
    </message>
    <message>
        <source>The filters removed every carrier, and skipOutCarrier names no carrier.</source>
        <translation>Los filtros quitaron todos los proveedores y skipOutCarrier no nombra a ninguno.</translation>
    </message>
    <message>
        <source>Add that carrier, or correct skipOutCarrier.</source>
        <translation>Añada ese proveedor o corrija skipOutCarrier.</translation>
    </message>
    <message>
        <source>Cannot Write to Socket</source>
        <translation>No se puede escribir en el socket</translation>
    </message>
    <message>
        <source>An answer could not be sent to the switch.</source>
        <translation>No se pudo enviar una respuesta a la central.</translation>
    </message>
    <message>
        <source>Check the network path to the switch, and that it reads its answers.</source>
        <translation>Compruebe la red hacia la central y que esta lee sus respuestas.</translation>
    </message>
    <message>
        <source>Carrier Has No Host</source>
        <translation>Proveedor sin host</translation>
    </message>
    <message>
        <source>A contact named the default host 1.1.1.1, which is somebody else&apos;s address.</source>
        <translation>Un contacto llevó el host predeterminado 1.1.1.1, que es una dirección ajena.</translation>
    </message>
    <message>
        <source>Give the carrier a host.</source>
        <translation>Asigne un host al proveedor.</translation>
    </message>
    <message>
        <source>Source Not Allowed</source>
        <translation>Origen no permitido</translation>
    </message>
    <message>
        <source>A request came from an address that may not send queries, and got 403.</source>
        <translation>Llegó una petición de una dirección que no puede enviar consultas y recibió un 403.</translation>
    </message>
    <message>
        <source>If the source is your switch, add it to the allow list in the sip section.</source>
        <translation>Si el origen es su central, añádalo a la lista allow de la sección sip.</translation>
    </message>
    <message>
        <source>Too Many Connections</source>
        <translation>Demasiadas conexiones</translation>
    </message>
    <message>
        <source>A SIP connection was closed at once because too many are open.</source>
        <translation>Se cerró de inmediato una conexión SIP porque hay demasiadas abiertas.</translation>
    </message>
    <message>
        <source>Have the switch reuse its connections.</source>
        <translation>Haga que la central reutilice sus conexiones.</translation>
    </message>
    <message>
        <source>SLCR Exiting on Management Command</source>
        <translation>SLCR termina por orden de gestión</translation>
    </message>
    <message>
        <source>The engine was told to stop.</source>
        <translation>Se ordenó al motor que se detuviera.</translation>
    </message>
    <message>
        <source>Nothing to do, if that was meant.</source>
        <translation>No hay nada que hacer, si era lo previsto.</translation>
    </message>
    <message>
        <source>Sign-ins Failing</source>
        <translation>Inicios de sesión fallidos</translation>
    </message>
    <message>
        <source>A console gave wrong credentials several times, and is being held off.</source>
        <translation>Una consola dio credenciales erróneas varias veces y se la está frenando.</translation>
    </message>
    <message>
        <source>Find who is at that address.</source>
        <translation>Averigüe quién está en esa dirección.</translation>
    </message>
    <message>
        <source>Draining</source>
        <translation>Drenando</translation>
    </message>
    <message>
        <source>OPTIONS gets 503, so that switches send their queries elsewhere.</source>
        <translation>OPTIONS recibe un 503, para que las centrales envíen sus consultas a otro sitio.</translation>
    </message>
    <message>
        <source>Use resume to take the engine back into service.</source>
        <translation>Use resume para devolver el motor al servicio.</translation>
    </message>
    <message>
        <source>Raised by an Operator</source>
        <translation>Generada por un operador</translation>
    </message>
    <message>
        <source>Someone used raise alarm, as a notice or to test the monitoring.</source>
        <translation>Alguien usó raise alarm, como aviso o para probar la supervisión.</translation>
    </message>
    <message>
        <source>Use clear alarm when it has served.</source>
        <translation>Use clear alarm cuando ya no haga falta.</translation>
    </message>
    <message>
        <source>Cannot Write CDRs</source>
        <translation>No se pueden escribir los CDR</translation>
    </message>
    <message>
        <source>The CDR directory is full or unusable. Records wait in the buffer.</source>
        <translation>El directorio de CDR está lleno o no se puede usar. Los registros esperan en el búfer.</translation>
    </message>
    <message>
        <source>Free space or mend the directory before the buffer fills.</source>
        <translation>Libere espacio o repare el directorio antes de que se llene el búfer.</translation>
    </message>
    <message>
        <source>CDR Disk Stalled</source>
        <translation>Disco de CDR bloqueado</translation>
    </message>
    <message>
        <source>A write to the CDR directory has not returned. Records wait in the buffer.</source>
        <translation>Una escritura en el directorio de CDR no ha terminado. Los registros esperan en el búfer.</translation>
    </message>
    <message>
        <source>Check the disk or the file server before the buffer fills.</source>
        <translation>Revise el disco o el servidor de archivos antes de que se llene el búfer.</translation>
    </message>
    <message>
        <source>CDRs Lost</source>
        <translation>CDR perdidos</translation>
    </message>
    <message>
        <source>Queries were answered with no record, because the buffer was full or damaged.</source>
        <translation>Se respondieron consultas sin registrarlas, porque el búfer estaba lleno o dañado.</translation>
    </message>
    <message>
        <source>Mend the CDR disk, and consider a larger buffer.</source>
        <translation>Repare el disco de CDR y considere un búfer mayor.</translation>
    </message>
    <message>
        <source>Log Lines Lost</source>
        <translation>Líneas de registro perdidas</translation>
    </message>
    <message>
        <source>The log&apos;s disk is full, or slower than the lines arrive.</source>
        <translation>El disco del registro está lleno o es más lento que la llegada de líneas.</translation>
    </message>
    <message>
        <source>Free space, or lower the log level.</source>
        <translation>Libere espacio o baje el nivel de registro.</translation>
    </message>
    <message>
        <source>Set useSip or useSua to true.</source>
        <translation>Ponga useSip o useSua a true.</translation>
    </message>
    <message>
        <source>Gateway Down</source>
        <translation>Pasarela caída</translation>
    </message>
    <message>
        <source>A signalling gateway does not answer, or will not send traffic to the engine.</source>
        <translation>Una pasarela de señalización no responde o no acepta enviar tráfico al motor.</translation>
    </message>
    <message>
        <source>Check the gateway and the network. The engine keeps trying to connect.</source>
        <translation>Revise la pasarela y la red. El motor sigue intentando conectarse.</translation>
    </message>
    <message>
        <source>Carrier Has No AIN Trunk Group</source>
        <translation>Proveedor sin grupo troncal AIN</translation>
    </message>
    <message>
        <source>A carrier was left out of an answer, because AIN cannot carry its swid and tgid.</source>
        <translation>Se omitió un proveedor en una respuesta porque AIN no admite su swid y su tgid.</translation>
    </message>
    <message>
        <source>Give the carrier a swid and a tgid of up to four digits each.</source>
        <translation>Dé al proveedor un swid y un tgid de hasta cuatro dígitos cada uno.</translation>
    </message>
    <message>
        <source>Too Many Dialogues</source>
        <translation>Demasiados diálogos</translation>
    </message>
    <message>
        <source>A call got a final answer at once, because too many dialogues are open.</source>
        <translation>Una llamada recibió enseguida una respuesta final porque hay demasiados diálogos abiertos.</translation>
    </message>
    <message>
        <source>Raise maxDialogues or lower dialogueTime in the tcap section.</source>
        <translation>Aumente maxDialogues o reduzca dialogueTime en la sección tcap.</translation>
    </message>
    <message>
        <source>Carrier Unreachable</source>
        <translation>Proveedor inalcanzable</translation>
    </message>
    <message>
        <source>A carrier has stopped answering OPTIONS probes, and is left out of every list.</source>
        <translation>Un proveedor ha dejado de responder a los sondeos OPTIONS y queda fuera de todas las listas.</translation>
    </message>
    <message>
        <source>Check the carrier and the network. It comes back by itself once it answers.</source>
        <translation>Revise el proveedor y la red. Vuelve por sí solo en cuanto responde.</translation>
    </message>
    <message>
        <source>Cannot Store Live Quality</source>
        <translation>No se puede guardar la calidad en vivo</translation>
    </message>
    <message>
        <source>Calls&apos; outcomes still count, but a restart would forget them.</source>
        <translation>Los resultados de las llamadas siguen contando, pero se perderían al reiniciar.</translation>
    </message>
    <message>
        <source>Free space in the state directory.</source>
        <translation>Libere espacio en el directorio de estado.</translation>
    </message>
    <message>
        <source>Portability Dips Failing</source>
        <translation>Fallan las consultas de portabilidad</translation>
    </message>
    <message>
        <source>The portability server is not answering, so calls are routed on the dialled number.</source>
        <translation>El servidor de portabilidad no responde, así que las llamadas se encaminan por el número marcado.</translation>
    </message>
    <message>
        <source>Check the server and the network, and the lnp section of the configuration.</source>
        <translation>Revise el servidor y la red, y la sección lnp de la configuración.</translation>
    </message>
    <message>
        <source>Script Failed</source>
        <translation>Fallo de un script</translation>
    </message>
    <message>
        <source>A script met an error or a limit. The call was routed without it, or rejected if it is so marked.</source>
        <translation>Un script dio con un error o un límite. La llamada se enrutó sin él, o se rechazó si así está marcado.</translation>
    </message>
    <message>
        <source>Mend the line that the alarm names, or undo the script&apos;s last load.</source>
        <translation>Corrija la línea que indica la alarma, o deshaga la última carga del script.</translation>
    </message>
    <message>
        <source>Raised by a Script</source>
        <translation>Generada por un script</translation>
    </message>
    <message>
        <source>A script called slcr.alarm.</source>
        <translation>Un script llamó a slcr.alarm.</translation>
    </message>
    <message>
        <source>Do what its text says.</source>
        <translation>Haga lo que indica su texto.</translation>
    </message>
    <message>
        <source>Fleet Database Unreachable</source>
        <translation>Base de datos de la flota inaccesible</translation>
    </message>
    <message>
        <source>Calls are routed on the engine&apos;s own copy of the data. Changes are refused, and CDRs wait in their files.</source>
        <translation>Las llamadas se enrutan con la copia de los datos del propio motor. Los cambios se rechazan, y los CDR esperan en sus archivos.</translation>
    </message>
    <message>
        <source>Restore the database, or promote its standby. The engine reconnects by itself.</source>
        <translation>Restablezca la base de datos, o promueva la de reserva. El motor se reconecta por sí solo.</translation>
    </message>
    <message>
        <source>Out of Step with the Fleet</source>
        <translation>Desincronizado de la flota</translation>
    </message>
    <message>
        <source>The engine cannot follow the fleet&apos;s revisions, and routes on those that it has.</source>
        <translation>El motor no puede seguir las revisiones de la flota, y enruta con las que tiene.</translation>
    </message>
    <message>
        <source>Do what the alarm&apos;s text says, or upgrade this engine if the others are newer.</source>
        <translation>Haga lo que indica el texto de la alarma, o actualice este motor si los demás son más recientes.</translation>
    </message>
    <message>
        <source>CDRs Not Shipped</source>
        <translation>CDR sin enviar</translation>
    </message>
    <message>
        <source>CDRs are not reaching the fleet&apos;s database. They wait in their files.</source>
        <translation>Los CDR no llegan a la base de datos de la flota. Esperan en sus archivos.</translation>
    </message>
    <message>
        <source>Mend the cause before a collector removes the files.</source>
        <translation>Corrija la causa antes de que un recolector elimine los archivos.</translation>
    </message>
    <message>
        <source>Node Down</source>
        <translation>Nodo caído</translation>
    </message>
    <message>
        <source>Another engine of the fleet has gone silent without stopping.</source>
        <translation>Otro motor de la flota ha dejado de responder sin haberse detenido.</translation>
    </message>
    <message>
        <source>Start it again, or forget it with delete node.</source>
        <translation>Inícielo de nuevo, u olvídelo con delete node.</translation>
    </message>
    <message>
        <source>Checkpoint Failed</source>
        <translation>Fallo del punto de control</translation>
    </message>
    <message>
        <source>No checkpoint could be made, so new engines take longer to start.</source>
        <translation>No se pudo crear un punto de control, así que los motores nuevos tardan más en iniciarse.</translation>
    </message>
    <message>
        <source>Overload</source>
        <translation>Sobrecarga</translation>
    </message>
    <message>
        <source>SIP queries arrive faster than they can be answered, and some are dropped.</source>
        <translation>Las consultas SIP llegan más rápido de lo que se pueden responder, y algunas se descartan.</translation>
    </message>
    <message>
        <source>Add threads or engines, lower the log level, or look for a slow script.</source>
        <translation>Añada hilos o motores, baje el nivel del registro o busque un script lento.</translation>
    </message>
    <message>
        <source>DNS Look-ups Failing</source>
        <translation>Fallan las consultas DNS</translation>
    </message>
    <message>
        <source>The name of a carrier or a portability server cannot be looked up. Its last addresses stay in use.</source>
        <translation>No se puede resolver el nombre de un proveedor o de un servidor de portabilidad. Se siguen usando sus últimas direcciones.</translation>
    </message>
    <message>
        <source>Check the name servers in /etc/resolv.conf, and those of the name&apos;s zone.</source>
        <translation>Revise los servidores de nombres de /etc/resolv.conf y los de la zona del nombre.</translation>
    </message>
    <message>
        <source>Carrier Gateway Down</source>
        <translation>Pasarela de proveedor caída</translation>
    </message>
    <message>
        <source>One of a carrier&apos;s gateways has stopped answering probes, and gets no contact while another is up.</source>
        <translation>Una de las pasarelas de un proveedor ha dejado de responder a los sondeos y no recibe contacto mientras otra esté activa.</translation>
    </message>
    <message>
        <source>Check the gateway and the network. It comes back by itself once it answers.</source>
        <translation>Revise la pasarela y la red. Vuelve por sí sola en cuanto responde.</translation>
    </message>
    <message>
        <source>All Probes Failing</source>
        <translation>Fallan todos los sondeos</translation>
    </message>
    <message>
        <source>No gateway answers probes, so the fault is likely here. A call that would have no carrier still gets its own.</source>
        <translation>Ninguna pasarela responde a los sondeos, así que es probable que el fallo esté aquí. Una llamada que se quedaría sin proveedores conserva los suyos.</translation>
    </message>
    <message>
        <source>Check this host&apos;s network and firewall, and the address in the probe section of the configuration.</source>
        <translation>Revise la red y el cortafuegos de este equipo, y la dirección de la sección probe de la configuración.</translation>
    </message>
</context>
<context>
    <name>AlarmsPage</name>
    <message>
        <source>Severity</source>
        <translation>Gravedad</translation>
    </message>
    <message>
        <source>Acknowledged</source>
        <translation>Reconocida</translation>
    </message>
    <message>
        <source>Last seen (UTC)</source>
        <translation>Última vez (UTC)</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Código</translation>
    </message>
    <message>
        <source>Alarm</source>
        <translation>Alarma</translation>
    </message>
    <message>
        <source>Detail</source>
        <translation>Detalle</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>Alarmas</translation>
    </message>
    <message>
        <source>Alarm reports every 10 s</source>
        <translation>Avisos de alarma cada 10 s</translation>
    </message>
    <message>
        <source>No alarm matches. Widen the filters above to see more.</source>
        <translation>Ninguna alarma coincide. Amplíe los filtros de arriba para ver más.</translation>
    </message>
    <message>
        <source>Open and cleared</source>
        <translation>Abiertas y cerradas</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abiertas</translation>
    </message>
    <message>
        <source>Not acknowledged</source>
        <translation>Sin reconocer</translation>
    </message>
    <message>
        <source>Every severity</source>
        <translation>Cualquier gravedad</translation>
    </message>
    <message>
        <source>Warnings and errors</source>
        <translation>Advertencias y errores</translation>
    </message>
    <message>
        <source>Only errors</source>
        <translation>Solo errores</translation>
    </message>
    <message>
        <source>Search the alarms</source>
        <translation>Buscar en las alarmas</translation>
    </message>
    <message>
        <source>Acknowledge</source>
        <translation>Reconocer</translation>
    </message>
    <message>
        <source>The alarm is acknowledged.</source>
        <translation>La alarma queda reconocida.</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>The alarm is cleared.</source>
        <translation>La alarma queda cerrada.</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>Causa</translation>
    </message>
    <message>
        <source>Remedy</source>
        <translation>Solución</translation>
    </message>
    <message>
        <source>Select an alarm to read its cause and remedy.</source>
        <translation>Seleccione una alarma para leer su causa y su solución.</translation>
    </message>
    <message>
        <source>Raised %1. Reports: %2.</source>
        <translation>Generada el %1. Avisos: %2.</translation>
    </message>
    <message>
        <source>Acknowledged by %1.</source>
        <translation>Reconocida por %1.</translation>
    </message>
</context>
<context>
    <name>BarChart</name>
    <message>
        <source>%1 (first %2 of %3)</source>
        <translation>%1 (primeros %2 de %3)</translation>
    </message>
</context>
<context>
    <name>BranchWording</name>
    <message>
        <source>On %1 %2</source>
        <translation>El %1 de %2</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>De %1 a %2</translation>
    </message>
    <message>
        <source>Every call</source>
        <translation>Toda llamada</translation>
    </message>
    <message>
        <source>Otherwise</source>
        <translation>En otro caso</translation>
    </message>
    <message>
        <source>%1% of calls (%2–%3)</source>
        <translation>%1 % de las llamadas (%2–%3)</translation>
    </message>
    <message>
        <source>Asked by %1</source>
        <translation>Consulta %1</translation>
    </message>
    <message>
        <source>Asked by %1, circuit code %2</source>
        <translation>Consulta %1, con código de circuito %2</translation>
    </message>
    <message>
        <source>Dialled with no prefix</source>
        <translation>Marcado sin prefijo</translation>
    </message>
    <message>
        <source>Dialled with %1</source>
        <translation>Marcado con %1</translation>
    </message>
    <message>
        <source>A carrier code alone</source>
        <translation>Solo un código de proveedor</translation>
    </message>
    <message>
        <source>A toll-free number</source>
        <translation>Un número gratuito</translation>
    </message>
    <message>
        <source>Caller begins with %1</source>
        <translation>El llamante empieza por %1</translation>
    </message>
    <message>
        <source>OLI is %1</source>
        <translation>El OLI es %1</translation>
    </message>
    <message>
        <source>Number begins with %1</source>
        <translation>El número empieza por %1</translation>
    </message>
    <message>
        <source>From POP %1</source>
        <translation>Desde el POP %1</translation>
    </message>
    <message>
        <source>From region %1</source>
        <translation>Desde la región %1</translation>
    </message>
    <message>
        <source>Call type is %1</source>
        <translation>El tipo de llamada es %1</translation>
    </message>
    <message>
        <source>Circuit code is %1</source>
        <translation>El código de circuito es %1</translation>
    </message>
    <message>
        <source>No branch for %1</source>
        <translation>Sin rama para %1</translation>
    </message>
    <message>
        <source>No default</source>
        <translation>Sin rama por defecto</translation>
    </message>
    <message>
        <source>Becomes %1</source>
        <translation>Pasa a ser %1</translation>
    </message>
    <message>
        <source>Carrier %1</source>
        <translation>Proveedor %1</translation>
    </message>
    <message>
        <source>Tier %1</source>
        <translation>Nivel %1</translation>
    </message>
    <message>
        <source>Trunk group %1</source>
        <translation>Grupo troncal %1</translation>
    </message>
    <message>
        <source>On %1</source>
        <translation>El %1</translation>
    </message>
</context>
<context>
    <name>CdrsPage</name>
    <message>
        <source>CDRs</source>
        <translation>CDR</translation>
    </message>
    <message>
        <source>Routed</source>
        <translation>Encaminada</translation>
    </message>
    <message>
        <source>Not routed</source>
        <translation>No encaminada</translation>
    </message>
    <message>
        <source>Calls over time. Drag across to pick a range</source>
        <translation>Llamadas en el tiempo. Arrastre para elegir un intervalo</translation>
    </message>
    <message>
        <source>No call matches. Widen the period, or clear the filter.</source>
        <translation>Ninguna llamada coincide. Amplíe el periodo o borre el filtro.</translation>
    </message>
    <message>
        <source>Open in Trace</source>
        <translation>Abrir en Traza</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>Time (UTC)</source>
        <translation>Hora (UTC)</translation>
    </message>
    <message>
        <source>Trunk group</source>
        <translation>Grupo troncal</translation>
    </message>
    <message>
        <source>Calling</source>
        <translation>Llamante</translation>
    </message>
    <message>
        <source>Called</source>
        <translation>Llamado</translation>
    </message>
    <message>
        <source>LRN</source>
        <translation>LRN</translation>
    </message>
    <message>
        <source>Jurisdiction</source>
        <translation>Jurisdicción</translation>
    </message>
    <message>
        <source>Tier</source>
        <translation>Nivel</translation>
    </message>
    <message>
        <source>Carriers</source>
        <translation>Proveedores</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>Omitidos</translation>
    </message>
    <message>
        <source>Last 15 minutes</source>
        <translation>Últimos 15 minutos</translation>
    </message>
    <message>
        <source>Last hour</source>
        <translation>Última hora</translation>
    </message>
    <message>
        <source>Last 24 hours</source>
        <translation>Últimas 24 horas</translation>
    </message>
    <message>
        <source>Last 7 days</source>
        <translation>Últimos 7 días</translation>
    </message>
    <message>
        <source>Any time</source>
        <translation>Cualquier momento</translation>
    </message>
    <message>
        <source>Follow live</source>
        <translation>Seguir en vivo</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtro</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportar…</translation>
    </message>
    <message>
        <source>Waiting for calls that match the filter.</source>
        <translation>Esperando llamadas que coincidan con el filtro.</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Buscando…</translation>
    </message>
    <message>
        <source>Calls found: %1</source>
        <translation>Llamadas encontradas: %1</translation>
    </message>
    <message>
        <source>Following live. Calls that came too fast to show: %1</source>
        <translation>Siguiendo en vivo. Llamadas demasiado seguidas para mostrarlas: %1</translation>
    </message>
    <message>
        <source>Following live. Calls shown: %1</source>
        <translation>Siguiendo en vivo. Llamadas mostradas: %1</translation>
    </message>
    <message>
        <source>SS7 received: %1
SS7 response: %2</source>
        <translation>Recibido por SS7: %1
Respuesta por SS7: %2</translation>
    </message>
    <message>
        <source>Node</source>
        <translation>Nodo</translation>
    </message>
</context>
<context>
    <name>ChangesPage</name>
    <message>
        <source>Added</source>
        <translation>Añadido</translation>
    </message>
    <message>
        <source>Deleted</source>
        <translation>Eliminado</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>Modificado</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Cambio</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabla</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Registro</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Antes</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Después</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Cambios</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Edición</translation>
    </message>
    <message>
        <source>Why it is refused</source>
        <translation>Motivo del rechazo</translation>
    </message>
    <message>
        <source>Revision</source>
        <translation>Revisión</translation>
    </message>
    <message>
        <source>Time (UTC)</source>
        <translation>Hora (UTC)</translation>
    </message>
    <message>
        <source>User</source>
        <translation>Usuario</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Acción</translation>
    </message>
    <message>
        <source>In the files</source>
        <translation>En los archivos</translation>
    </message>
    <message>
        <source>Pending</source>
        <translation>Pendientes</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Historial</translation>
    </message>
    <message>
        <source>Conflicts</source>
        <translation>Conflictos</translation>
    </message>
    <message>
        <source>Discard all pending edits?</source>
        <translation>¿Descartar todas las ediciones pendientes?</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Descartar</translation>
    </message>
    <message>
        <source>Commit</source>
        <translation>Confirmar</translation>
    </message>
    <message>
        <source>Drop the last edit</source>
        <translation>Quitar la última edición</translation>
    </message>
    <message>
        <source>Discard all</source>
        <translation>Descartar todo</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Simular</translation>
    </message>
    <message>
        <source>Why this change is made, for the history</source>
        <translation>Motivo de este cambio, para el historial</translation>
    </message>
    <message>
        <source>Nothing is pending. Edits from the Provisioning and Routes pages gather here until you commit them.</source>
        <translation>No hay nada pendiente. Las ediciones de las páginas Provisión y Rutas se reúnen aquí hasta que las confirme.</translation>
    </message>
    <message>
        <source>These edits no longer apply, because the data has changed since they were made.</source>
        <translation>Estas ediciones ya no se pueden aplicar, porque los datos han cambiado desde que se hicieron.</translation>
    </message>
    <message>
        <source>Apply them anyway</source>
        <translation>Aplicarlas igualmente</translation>
    </message>
    <message>
        <source>Drop them</source>
        <translation>Quitarlas</translation>
    </message>
    <message>
        <source>No change has been committed yet.</source>
        <translation>Aún no se ha confirmado ningún cambio.</translation>
    </message>
    <message>
        <source>Undo this revision</source>
        <translation>Deshacer esta revisión</translation>
    </message>
    <message>
        <source>Save to the files</source>
        <translation>Guardar en los archivos</translation>
    </message>
    <message>
        <source>The changes are in the files.</source>
        <translation>Los cambios están en los archivos.</translation>
    </message>
    <message>
        <source>What it changed</source>
        <translation>Qué cambió</translation>
    </message>
    <message>
        <source>Select a revision to see its changes.</source>
        <translation>Seleccione una revisión para ver sus cambios.</translation>
    </message>
    <message>
        <source>Stop trying to apply these changes? They stay in the history.</source>
        <translation>¿Dejar de intentar aplicar estos cambios? Seguirán en el historial.</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Descartar</translation>
    </message>
    <message>
        <source>The conflicts are dismissed.</source>
        <translation>Los conflictos quedan descartados.</translation>
    </message>
    <message>
        <source>Dismiss the conflicts</source>
        <translation>Descartar los conflictos</translation>
    </message>
    <message>
        <source>Conflicts (%1)</source>
        <translation>Conflictos (%1)</translation>
    </message>
    <message>
        <source>No conflicts. An unsaved change appears here if a file is edited by hand where it applies.</source>
        <translation>No hay conflictos. Un cambio sin guardar aparece aquí si se edita a mano un archivo donde se aplica.</translation>
    </message>
    <message>
        <source>Committed as revision %1.</source>
        <translation>Confirmado como revisión %1.</translation>
    </message>
    <message>
        <source>Journal only</source>
        <translation>Solo en el diario</translation>
    </message>
</context>
<context>
    <name>CommandConsole</name>
    <message>
        <source>Type any slcrmgr command below, or help to list them. Edits typed here apply at once.</source>
        <translation>Escriba abajo cualquier orden de slcrmgr, o help para verlas. Las ediciones escritas aquí se aplican de inmediato.</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>Orden</translation>
    </message>
    <message>
        <source>The connection was lost, and the open transaction with it. This command was not sent.</source>
        <translation>Se perdió la conexión y, con ella, la transacción abierta. Esta orden no se ha enviado.</translation>
    </message>
</context>
<context>
    <name>ComparePanel</name>
    <message>
        <source>Destination</source>
        <translation>Destino</translation>
    </message>
    <message>
        <source>Prefix</source>
        <translation>Prefijo</translation>
    </message>
    <message>
        <source>No deck has a destination of that name.</source>
        <translation>Ningún tarifario tiene un destino con ese nombre.</translation>
    </message>
    <message>
        <source>A number or its first digits, with the country code; or a destination&apos;s name</source>
        <translation>Un número o sus primeros dígitos, con el código de país; o el nombre de un destino</translation>
    </message>
    <message>
        <source>Jurisdiction</source>
        <translation>Jurisdicción</translation>
    </message>
    <message>
        <source>Any tier</source>
        <translation>Cualquier nivel</translation>
    </message>
    <message>
        <source>Carriers for +%1, cheapest first. Costs are in %2 per minute.</source>
        <translation>Proveedores para +%1, del más barato al más caro. Costes en %2 por minuto.</translation>
    </message>
    <message>
        <source>No carrier&apos;s deck has a rate for this number. Try more digits, or import rates.</source>
        <translation>Ningún proveedor tiene tarifa para este número. Pruebe con más dígitos o importe tarifas.</translation>
    </message>
    <message>
        <source>No carrier of this tier has a rate for this number.</source>
        <translation>Ningún proveedor de este nivel tiene tarifa para este número.</translation>
    </message>
    <message>
        <source>Enter a number or a destination to compare what the carriers charge for it.</source>
        <translation>Escriba un número o un destino para comparar lo que cobran los proveedores.</translation>
    </message>
</context>
<context>
    <name>ConnectionDialog</name>
    <message>
        <source>Connect to an engine</source>
        <translation>Conectar con un motor</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Conectar</translation>
    </message>
    <message>
        <source>Forget</source>
        <translation>Olvidar</translation>
    </message>
    <message>
        <source>Saved connections</source>
        <translation>Conexiones guardadas</translation>
    </message>
    <message>
        <source>Optional</source>
        <translation>Opcional</translation>
    </message>
    <message>
        <source>Configuration file</source>
        <translation>Archivo de configuración</translation>
    </message>
    <message>
        <source>The engine&apos;s token signs you in. You must be able to read it, as members of its group can.</source>
        <translation>La sesión se inicia con el token del motor. Debe poder leerlo, como los miembros de su grupo.</translation>
    </message>
    <message>
        <source>On this host</source>
        <translation>En este equipo</translation>
    </message>
    <message>
        <source>Host</source>
        <translation>Host</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Puerto</translation>
    </message>
    <message>
        <source>User</source>
        <translation>Usuario</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Contraseña</translation>
    </message>
    <message>
        <source>The password goes over TLS, and is never stored.</source>
        <translation>La contraseña viaja por TLS y nunca se guarda.</translation>
    </message>
    <message>
        <source>On another host</source>
        <translation>En otro equipo</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>New connection</source>
        <translation>Nueva conexión</translation>
    </message>
    <message>
        <source>Enter the engine&apos;s configuration file.</source>
        <translation>Indique el archivo de configuración del motor.</translation>
    </message>
    <message>
        <source>Enter a host and a user.</source>
        <translation>Indique un host y un usuario.</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>Conectando…</translation>
    </message>
    <message>
        <source>No authority that this computer knows vouches for the certificate of %1.</source>
        <translation>Ninguna autoridad conocida por este equipo avala el certificado de %1.</translation>
    </message>
    <message>
        <source>The certificate of %1 is not the one that you trusted before.</source>
        <translation>El certificado de %1 no es aquel en el que confió antes.</translation>
    </message>
    <message>
        <source>Issued to: %1
Issued by: %2
Valid until: %3
SHA-256:
%4</source>
        <translation>Emitido para: %1
Emitido por: %2
Válido hasta: %3
SHA-256:
%4</translation>
    </message>
    <message>
        <source>Your password has not been sent. Trust the certificate only if its fingerprint is the engine&apos;s.</source>
        <translation>Su contraseña no se ha enviado. Confíe en el certificado solo si su huella es la del motor.</translation>
    </message>
    <message>
        <source>Trust it</source>
        <translation>Confiar</translation>
    </message>
    <message>
        <source>A token is good for one engine only. Enter a user and a password.</source>
        <translation>Un token solo vale para un motor. Escriba un usuario y una contraseña.</translation>
    </message>
</context>
<context>
    <name>CsvDownload</name>
    <message>
        <source>Exporting…</source>
        <translation>Exportando…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>The export was cancelled.</source>
        <translation>Se canceló la exportación.</translation>
    </message>
    <message>
        <source>Cannot write %1: %2</source>
        <translation>No se puede escribir %1: %2</translation>
    </message>
    <message>
        <source>The export failed: %1</source>
        <translation>Falló la exportación: %1</translation>
    </message>
    <message>
        <source>Rows exported to %1: %2</source>
        <translation>Filas exportadas a %1: %2</translation>
    </message>
    <message>
        <source>CSV files (*.csv *.txt);;All files (*)</source>
        <translation>Archivos CSV (*.csv *.txt);;Todos los archivos (*)</translation>
    </message>
</context>
<context>
    <name>CsvImport</name>
    <message>
        <source>a quote is not closed; a value must stay on one line</source>
        <translation>hay comillas sin cerrar; un valor debe ocupar una sola línea</translation>
    </message>
    <message>
        <source>The file has more than the limit of %1 rows.</source>
        <translation>El archivo supera el límite de %1 filas.</translation>
    </message>
    <message>
        <source>The file has no rows of data.</source>
        <translation>El archivo no tiene filas de datos.</translation>
    </message>
    <message>
        <source>the column %1 is no field of this table</source>
        <translation>la columna %1 no es un campo de esta tabla</translation>
    </message>
    <message>
        <source>the column %1 is there twice</source>
        <translation>la columna %1 aparece dos veces</translation>
    </message>
    <message>
        <source>the row has more values than the header has columns</source>
        <translation>la fila tiene más valores que columnas la cabecera</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Línea %1: %2</translation>
    </message>
    <message>
        <source>the row has more than the limit of %1 columns</source>
        <translation>la fila supera el límite de %1 columnas</translation>
    </message>
    <message>
        <source>None of the first %1 rows names the columns. A header must have at least the column %2.</source>
        <translation>Ninguna de las primeras %1 filas nombra las columnas. La cabecera debe tener al menos la columna %2.</translation>
    </message>
</context>
<context>
    <name>DeckBrowser</name>
    <message>
        <source>Deck</source>
        <translation>Tarifario</translation>
    </message>
    <message>
        <source>Rates</source>
        <translation>Tarifas</translation>
    </message>
    <message>
        <source>There are no decks. Choose Import rates, or drop a price list here.</source>
        <translation>No hay tarifarios. Elija Importar tarifas o suelte aquí una lista de precios.</translation>
    </message>
    <message>
        <source>First digits of a prefix, or words of a name</source>
        <translation>Primeros dígitos de un prefijo, o palabras de un nombre</translation>
    </message>
    <message>
        <source>Rates: %1. Last imported from %2.</source>
        <translation>Tarifas: %1. Última importación desde %2.</translation>
    </message>
    <message>
        <source>Select a deck to see its rates.</source>
        <translation>Seleccione un tarifario para ver sus tarifas.</translation>
    </message>
    <message>
        <source>No rate of this deck matches.</source>
        <translation>Ninguna tarifa de este tarifario coincide.</translation>
    </message>
</context>
<context>
    <name>EnginePage</name>
    <message>
        <source>Engine</source>
        <translation>Motor</translation>
    </message>
    <message>
        <source>Worker</source>
        <translation>Hilo</translation>
    </message>
    <message>
        <source>Queries</source>
        <translation>Consultas</translation>
    </message>
    <message>
        <source>Not connected to an engine</source>
        <translation>Sin conexión con un motor</translation>
    </message>
    <message>
        <source>Process</source>
        <translation>Proceso</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Versión</translation>
    </message>
    <message>
        <source>Host</source>
        <translation>Host</translation>
    </message>
    <message>
        <source>Running for</source>
        <translation>En marcha desde hace</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>SIP</source>
        <translation>SIP</translation>
    </message>
    <message>
        <source>Configuration</source>
        <translation>Configuración</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Datos</translation>
    </message>
    <message>
        <source>Revision</source>
        <translation>Revisión</translation>
    </message>
    <message>
        <source>Unsaved changes</source>
        <translation>Cambios sin guardar</translation>
    </message>
    <message>
        <source>Conflicts</source>
        <translation>Conflictos</translation>
    </message>
    <message>
        <source>Workers</source>
        <translation>Hilos de trabajo</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Órdenes</translation>
    </message>
    <message>
        <source>The engine is back in service.</source>
        <translation>El motor vuelve a estar en servicio.</translation>
    </message>
    <message>
        <source>Tell the switches to send their queries elsewhere?</source>
        <translation>¿Indicar a las centrales que envíen sus consultas a otro sitio?</translation>
    </message>
    <message>
        <source>Drain</source>
        <translation>Drenar</translation>
    </message>
    <message>
        <source>The engine is draining.</source>
        <translation>El motor se está drenando.</translation>
    </message>
    <message>
        <source>Stop the engine? It will answer no calls until it is started again.</source>
        <translation>¿Detener el motor? No responderá llamadas hasta que se vuelva a arrancar.</translation>
    </message>
    <message>
        <source>Shut down</source>
        <translation>Apagar</translation>
    </message>
    <message>
        <source>The engine is stopping.</source>
        <translation>El motor se está deteniendo.</translation>
    </message>
    <message>
        <source>Reload the files</source>
        <translation>Recargar los archivos</translation>
    </message>
    <message>
        <source>Reloading…</source>
        <translation>Recargando…</translation>
    </message>
    <message>
        <source>The files are reloaded.</source>
        <translation>Los archivos se han recargado.</translation>
    </message>
    <message>
        <source>Save to the files</source>
        <translation>Guardar en los archivos</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Guardando…</translation>
    </message>
    <message>
        <source>The changes are in the files.</source>
        <translation>Los cambios están en los archivos.</translation>
    </message>
    <message>
        <source>0: errors</source>
        <translation>0: errores</translation>
    </message>
    <message>
        <source>1: changes</source>
        <translation>1: cambios</translation>
    </message>
    <message>
        <source>2: all commands</source>
        <translation>2: todas las órdenes</translation>
    </message>
    <message>
        <source>3: routing steps</source>
        <translation>3: pasos de encaminamiento</translation>
    </message>
    <message>
        <source>4: messages</source>
        <translation>4: mensajes</translation>
    </message>
    <message>
        <source>The log level is set.</source>
        <translation>Se ha fijado el nivel de registro.</translation>
    </message>
    <message>
        <source>Log level</source>
        <translation>Nivel de registro</translation>
    </message>
    <message>
        <source>Draining</source>
        <translation>Drenando</translation>
    </message>
    <message>
        <source>In service</source>
        <translation>En servicio</translation>
    </message>
    <message>
        <source>The log has the rest.</source>
        <translation>El resto está en el registro.</translation>
    </message>
    <message>
        <source>SS7 links</source>
        <translation>Enlaces SS7</translation>
    </message>
    <message>
        <source>Gateway</source>
        <translation>Pasarela</translation>
    </message>
    <message>
        <source>Peer</source>
        <translation>Extremo remoto</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation>Protocolo</translation>
    </message>
    <message>
        <source>Variant</source>
        <translation>Variante</translation>
    </message>
    <message>
        <source>Since (UTC)</source>
        <translation>Desde (UTC)</translation>
    </message>
    <message>
        <source>Received</source>
        <translation>Recibidos</translation>
    </message>
    <message>
        <source>Sent</source>
        <translation>Enviados</translation>
    </message>
    <message>
        <source>Unavailable</source>
        <translation>No disponibles</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Motivo</translation>
    </message>
</context>
<context>
    <name>Failover</name>
    <message>
        <source>The engine at %1 was lost. The console is now on node %2, at %3.</source>
        <translation>Se perdió el motor de %1. La consola está ahora en el nodo %2, en %3.</translation>
    </message>
    <message>
        <source>A token is good for one engine only. To use another node, connect as a user.</source>
        <translation>Un token solo vale para un motor. Para usar otro nodo, conéctese como usuario.</translation>
    </message>
    <message>
        <source>The console cannot move to node %1: %2</source>
        <translation>La consola no puede pasar al nodo %1: %2</translation>
    </message>
</context>
<context>
    <name>FieldSection</name>
    <message>
        <source>Matching LCR rules</source>
        <translation>Búsqueda de reglas LCR</translation>
    </message>
    <message>
        <source>Dial plan</source>
        <translation>Plan de marcación</translation>
    </message>
    <message>
        <source>Number portability</source>
        <translation>Portabilidad numérica</translation>
    </message>
    <message>
        <source>As an outgoing trunk group</source>
        <translation>Como grupo troncal de salida</translation>
    </message>
    <message>
        <source>For the record</source>
        <translation>Solo informativo</translation>
    </message>
    <message>
        <source>Selection by callers</source>
        <translation>Elección por los llamantes</translation>
    </message>
    <message>
        <source>Calls that select it</source>
        <translation>Llamadas que lo eligen</translation>
    </message>
    <message>
        <source>Outgoing trunk groups</source>
        <translation>Grupos troncales de salida</translation>
    </message>
</context>
<context>
    <name>FieldText</name>
    <message>
        <source>carrier %1 is listed twice</source>
        <translation>el proveedor %1 aparece dos veces</translation>
    </message>
    <message>
        <source>%1 is not valid; expected %2%3</source>
        <translation>%1 no es válido; se esperaba %2%3</translation>
    </message>
    <message>
        <source>text of up to %1 characters</source>
        <translation>un texto de hasta %1 caracteres</translation>
    </message>
    <message>
        <source>one line of text, up to %1 characters</source>
        <translation>una línea de texto de hasta %1 caracteres</translation>
    </message>
    <message>
        <source>a path</source>
        <translation>una ruta de archivo</translation>
    </message>
    <message>
        <source>a name of up to %1 letters, digits, _ - or .</source>
        <translation>un nombre de hasta %1 letras, dígitos, _ - o .</translation>
    </message>
    <message>
        <source>a carrier id of up to %1 letters, digits, _ - or . with at least one letter</source>
        <translation>un id de proveedor de hasta %1 letras, dígitos, _ - o . con al menos una letra</translation>
    </message>
    <message>
        <source>up to %1 digits</source>
        <translation>hasta %1 dígitos</translation>
    </message>
    <message>
        <source>up to %1 digits, or default</source>
        <translation>hasta %1 dígitos, o default</translation>
    </message>
    <message>
        <source>up to 32 digits, letters, * # or +</source>
        <translation>hasta 32 dígitos, letras, * # o +</translation>
    </message>
    <message>
        <source>a whole number</source>
        <translation>un número entero</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>un número entero de %1 a %2</translation>
    </message>
    <message>
        <source>a number from 0 to 100</source>
        <translation>un número de 0 a 100</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true o false</translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation>uno de estos: %1</translation>
    </message>
    <message>
        <source>a host name or IP address, with an optional :port</source>
        <translation>un nombre de host o una dirección IP, con :puerto opcional</translation>
    </message>
    <message>
        <source>an IP address</source>
        <translation>una dirección IP</translation>
    </message>
    <message>
        <source>an IP address or a network such as 192.0.2.0/24</source>
        <translation>una dirección IP o una red como 192.0.2.0/24</translation>
    </message>
    <message>
        <source>a point code, as 1-2-3 or a number</source>
        <translation>un código de punto, como 1-2-3 o un número</translation>
    </message>
    <message>
        <source>carriers in order, each with an optional cost, such as ANT,4500,XOT,0.0051</source>
        <translation>proveedores en orden, cada uno con un coste opcional, como ANT,4500,XOT,0.0051</translation>
    </message>
    <message>
        <source>a comma-separated list, each %1</source>
        <translation>una lista separada por comas; cada elemento, %1</translation>
    </message>
    <message>
        <source>; the nearest is %1</source>
        <translation>; lo más parecido es %1</translation>
    </message>
    <message>
        <source>a whole 64-bit service key, such as 0x1f100000008</source>
        <translation>una clave de servicio completa de 64 bits, como 0x1f100000008</translation>
    </message>
    <message>
        <source>a number such as 12 or 1.08</source>
        <translation>un número como 12 o 1.08</translation>
    </message>
    <message>
        <source>an amount such as 0.002, or a share such as 10%</source>
        <translation>un importe como 0.002, o un porcentaje como 10%</translation>
    </message>
    <message>
        <source>a currency&apos;s three letters, such as EUR</source>
        <translation>las tres letras de una moneda, como EUR</translation>
    </message>
    <message>
        <source>a time such as 2027-01-05 or 2027-01-05T09:30:00Z</source>
        <translation>una fecha como 2027-01-05 o 2027-01-05T09:30:00Z</translation>
    </message>
    <message>
        <source>seconds, or a length of time such as 90s or 2m</source>
        <translation>segundos, o una duración como 90s o 2m</translation>
    </message>
    <message>
        <source>%1 is a carrier identification code, which cannot stand here; expected %2</source>
        <translation>%1 es un código de identificación de proveedor, que no puede ir aquí; se esperaba %2</translation>
    </message>
    <message>
        <source>a carrier id of up to %1 letters, digits, _ - or . with at least one letter; or a code of up to %2 digits</source>
        <translation>un id de proveedor de hasta %1 letras, dígitos, _ - o . con al menos una letra; o un código de hasta %2 dígitos</translation>
    </message>
    <message>
        <source>a number of up to 15 digits, such as 303-555-0100</source>
        <translation>un número de hasta 15 dígitos, como 303-555-0100</translation>
    </message>
    <message>
        <source>leading digits such as 703-484, 703-48[4-6], 8XX or 703484..703499, for up to %1 prefixes; or default</source>
        <translation>dígitos iniciales como 703-484, 703-48[4-6], 8XX o 703484..703499, para un máximo de %1 prefijos; o default</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2, or default</source>
        <translation>un número entero de %1 a %2, o default</translation>
    </message>
    <message>
        <source>a month and a day, such as 12-25; or any</source>
        <translation>un mes y un día, como 12-25; o any</translation>
    </message>
    <message>
        <source>a time of day from 00:00 to 24:00</source>
        <translation>una hora del día, de 00:00 a 24:00</translation>
    </message>
    <message>
        <source>a time zone such as America/Denver</source>
        <translation>una zona horaria como America/Denver</translation>
    </message>
    <message>
        <source>text of up to %1 bytes</source>
        <translation>texto de hasta %1 bytes</translation>
    </message>
    <message>
        <source>%1 is not a parameter of a gateway; expected one of %2</source>
        <translation>%1 no es un parámetro de pasarela; se esperaba uno de %2</translation>
    </message>
    <message>
        <source>gateway %1 has %2 twice</source>
        <translation>la pasarela %1 tiene %2 dos veces</translation>
    </message>
    <message>
        <source>there are %1 gateways; the limit is %2</source>
        <translation>hay %1 pasarelas; el límite es %2</translation>
    </message>
    <message>
        <source>gateway %1 is listed twice</source>
        <translation>la pasarela %1 figura dos veces</translation>
    </message>
    <message>
        <source>a host name or IP address, with an optional :port, ;transport=tcp or ;user=phone; or up to %1 of them, with commas between</source>
        <translation>un nombre de equipo o una dirección IP, con :puerto, ;transport=tcp o ;user=phone opcionales; o hasta %1 de ellos, separados por comas</translation>
    </message>
</context>
<context>
    <name>FileCommandDialog</name>
    <message>
        <source>Import a CGRateS tariff</source>
        <translation>Importar un plan de tarifas de CGRateS</translation>
    </message>
    <message>
        <source>The folder&apos;s CSV files become decks, prefix lists, LCR rules and a tier, in one revision.</source>
        <translation>Los archivos CSV de la carpeta se convierten en tarifarios, listas de prefijos, reglas LCR y un nivel, en una sola revisión.</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Carpeta</translation>
    </message>
    <message>
        <source>Tier</source>
        <translation>Nivel</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Moneda</translation>
    </message>
    <message>
        <source>The home currency</source>
        <translation>La moneda propia</translation>
    </message>
    <message>
        <source>Import a switch&apos;s CDRs</source>
        <translation>Importar los CDR de un conmutador</translation>
    </message>
    <message>
        <source>How these calls ended counts towards each carrier&apos;s live quality. This cannot be undone.</source>
        <translation>El resultado de estas llamadas cuenta para la calidad en vivo de cada proveedor. No se puede deshacer.</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Archivo</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Formato</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Columnas</translation>
    </message>
    <message>
        <source>For other formats, such as %1</source>
        <translation>Para otros formatos, como %1</translation>
    </message>
    <message>
        <source>Carrier</source>
        <translation>Proveedor</translation>
    </message>
    <message>
        <source>For rows that name none</source>
        <translation>Para las filas que no indican ninguno</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>Zona horaria</translation>
    </message>
    <message>
        <source>Export a tier</source>
        <translation>Exportar un nivel</translation>
    </message>
    <message>
        <source>For each prefix, the carriers and costs that a call gets, without your pending edits.</source>
        <translation>Para cada prefijo, los proveedores y costes que obtiene una llamada, sin sus cambios pendientes.</translation>
    </message>
    <message>
        <source>CSV files (*.csv);;Tier files (*.xml)</source>
        <translation>Archivos CSV (*.csv);;Archivos de nivel (*.xml)</translation>
    </message>
    <message>
        <source>As the file&apos;s name ends</source>
        <translation>Según la extensión del archivo</translation>
    </message>
    <message>
        <source>Tier file</source>
        <translation>Archivo de nivel</translation>
    </message>
    <message>
        <source>Jurisdiction</source>
        <translation>Jurisdicción</translation>
    </message>
    <message>
        <source>Rates in force at</source>
        <translation>Tarifas vigentes el</translation>
    </message>
    <message>
        <source>Now, or 2027-01-05T09:00Z</source>
        <translation>Ahora, o 2027-01-05T09:00Z</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Línea</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>Observación</translation>
    </message>
    <message>
        <source>Refused rows and warnings appear here.</source>
        <translation>Aquí aparecen las filas rechazadas y los avisos.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Exportar</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importar</translation>
    </message>
    <message>
        <source>%1 exists. Replace it?</source>
        <translation>%1 ya existe. ¿Reemplazarlo?</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Reemplazar</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Procesando…</translation>
    </message>
    <message>
        <source>Nothing has changed yet.</source>
        <translation>Todavía no ha cambiado nada.</translation>
    </message>
    <message>
        <source>Done.</source>
        <translation>Hecho.</translation>
    </message>
    <message>
        <source>Read: %1.</source>
        <translation>Leídas: %1.</translation>
    </message>
    <message>
        <source>Kept: %1.</source>
        <translation>Aceptadas: %1.</translation>
    </message>
    <message>
        <source>Refused: %1.</source>
        <translation>Rechazadas: %1.</translation>
    </message>
    <message>
        <source>Carriers: %1.</source>
        <translation>Proveedores: %1.</translation>
    </message>
    <message>
        <source>Decks: %1.</source>
        <translation>Tarifarios: %1.</translation>
    </message>
    <message>
        <source>Rates: %1.</source>
        <translation>Tarifas: %1.</translation>
    </message>
    <message>
        <source>Rules: %1.</source>
        <translation>Reglas: %1.</translation>
    </message>
    <message>
        <source>Prefix lists: %1.</source>
        <translation>Listas de prefijos: %1.</translation>
    </message>
    <message>
        <source>Records removed: %1.</source>
        <translation>Registros eliminados: %1.</translation>
    </message>
    <message>
        <source>Prefixes: %1.</source>
        <translation>Prefijos: %1.</translation>
    </message>
    <message>
        <source>&amp;Dry run</source>
        <translation>&amp;Simular</translation>
    </message>
    <message>
        <source>Counted: %1.</source>
        <translation>Contadas: %1.</translation>
    </message>
    <message>
        <source>Counted before: %1.</source>
        <translation>Ya contadas: %1.</translation>
    </message>
    <message>
        <source>Too old: %1.</source>
        <translation>Demasiado antiguas: %1.</translation>
    </message>
    <message>
        <source>Import ported numbers</source>
        <translation>Importar números portados</translation>
    </message>
    <message>
        <source>Each row has a number and its LRN. The import is one revision, apart from your pending edits.</source>
        <translation>Cada fila tiene un número y su LRN. La importación es una revisión, aparte de sus cambios pendientes.</translation>
    </message>
    <message>
        <source>The file holds</source>
        <translation>El archivo contiene</translation>
    </message>
    <message>
        <source>Changes to the table</source>
        <translation>Cambios de la tabla</translation>
    </message>
    <message>
        <source>The whole table, replacing it</source>
        <translation>Toda la tabla, y la sustituye</translation>
    </message>
    <message>
        <source>Added: %1.</source>
        <translation>Añadidos: %1.</translation>
    </message>
    <message>
        <source>Changed: %1.</source>
        <translation>Cambiados: %1.</translation>
    </message>
    <message>
        <source>Export the nodes</source>
        <translation>Exportar los nodos</translation>
    </message>
    <message>
        <source>The engines that are up and take SIP queries.</source>
        <translation>Los motores que están activos y atienden consultas SIP.</translation>
    </message>
    <message>
        <source>DNS SRV records</source>
        <translation>Registros SRV de DNS</translation>
    </message>
    <message>
        <source>Kamailio dispatcher list</source>
        <translation>Lista del dispatcher de Kamailio</translation>
    </message>
    <message>
        <source>SRV domain</source>
        <translation>Dominio SRV</translation>
    </message>
    <message>
        <source>The zone&apos;s own</source>
        <translation>El de la zona</translation>
    </message>
    <message>
        <source>Dispatcher set</source>
        <translation>Conjunto del dispatcher</translation>
    </message>
    <message>
        <source>Choose a file to write.</source>
        <translation>Elija el archivo que se va a escribir.</translation>
    </message>
</context>
<context>
    <name>FilterBar</name>
    <message>
        <source>Filter, such as: called=1303 result=failed. Ctrl+Space lists the fields.</source>
        <translation>Filtro, como: called=1303 result=failed. Ctrl+Espacio muestra los campos.</translation>
    </message>
    <message>
        <source>Named filters</source>
        <translation>Filtros con nombre</translation>
    </message>
    <message>
        <source>Forget this filter</source>
        <translation>Olvidar este filtro</translation>
    </message>
    <message>
        <source>Name this filter…</source>
        <translation>Dar nombre a este filtro…</translation>
    </message>
    <message>
        <source>Name of the filter</source>
        <translation>Nombre del filtro</translation>
    </message>
</context>
<context>
    <name>FleetPage</name>
    <message>
        <source>Fleet</source>
        <translation>Flota</translation>
    </message>
    <message>
        <source>Nodes up</source>
        <translation>Nodos activos</translation>
    </message>
    <message>
        <source>Queries a second</source>
        <translation>Consultas por segundo</translation>
    </message>
    <message>
        <source>Revision</source>
        <translation>Revisión</translation>
    </message>
    <message>
        <source>Largest lag of a running node</source>
        <translation>Mayor retraso de un nodo en marcha</translation>
    </message>
    <message>
        <source>Unshipped CDRs</source>
        <translation>CDR sin enviar</translation>
    </message>
    <message>
        <source>Selected node</source>
        <translation>Nodo seleccionado</translation>
    </message>
    <message>
        <source>Connect to the node</source>
        <translation>Conectar con el nodo</translation>
    </message>
    <message>
        <source>Forget the node</source>
        <translation>Olvidar el nodo</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportar…</translation>
    </message>
    <message>
        <source>Forget node %1? It is listed again if it starts.</source>
        <translation>¿Olvidar el nodo %1? Volverá a la lista si se inicia.</translation>
    </message>
    <message>
        <source>Forget</source>
        <translation>Olvidar</translation>
    </message>
    <message>
        <source>Node %1 is forgotten.</source>
        <translation>Se ha olvidado el nodo %1.</translation>
    </message>
    <message>
        <source>No nodes are known yet.</source>
        <translation>Aún no se conoce ningún nodo.</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Aviso: %1</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>This engine is in no fleet.
To let several engines serve the same data, give each the same PostgreSQL database and a name of its own in &lt;main&gt;&lt;fleet&gt;. The manual&apos;s fleet.md has the steps.</source>
        <translation>Este motor no está en ninguna flota.
Para que varios motores sirvan los mismos datos, indique a cada uno la misma base de datos PostgreSQL y un nombre propio en &lt;main&gt;&lt;fleet&gt;. Los pasos están en fleet.md, en el manual.</translation>
    </message>
</context>
<context>
    <name>GuidesPage</name>
    <message>
        <source>Guides</source>
        <translation>Guías</translation>
    </message>
    <message>
        <source>Route guide</source>
        <translation>Guía de rutas</translation>
    </message>
    <message>
        <source>A route guide leads calls through policies to routes. Add a route, and then a guide.</source>
        <translation>Una guía de rutas lleva las llamadas a las rutas a través de políticas. Añada una ruta, y luego una guía.</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>New guide</source>
        <translation>Nueva guía</translation>
    </message>
    <message>
        <source>New route</source>
        <translation>Nueva ruta</translation>
    </message>
    <message>
        <source>Add a branch</source>
        <translation>Añadir rama</translation>
    </message>
    <message>
        <source>Policy above</source>
        <translation>Política encima</translation>
    </message>
    <message>
        <source>Edit the route</source>
        <translation>Editar la ruta</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Eliminar</translation>
    </message>
    <message>
        <source>Back to the top</source>
        <translation>Volver a la raíz</translation>
    </message>
    <message>
        <source>Hide the path</source>
        <translation>Ocultar el camino</translation>
    </message>
    <message>
        <source>The heavy line is the path of the traced call.</source>
        <translation>La línea gruesa es el camino de la llamada trazada.</translation>
    </message>
    <message>
        <source>Add to pending changes</source>
        <translation>Añadir a los pendientes</translation>
    </message>
    <message>
        <source>Revert</source>
        <translation>Revertir</translation>
    </message>
    <message>
        <source>There are no route guides.</source>
        <translation>No hay guías de rutas.</translation>
    </message>
    <message>
        <source>No guide matches.</source>
        <translation>Ninguna guía coincide.</translation>
    </message>
</context>
<context>
    <name>Help</name>
    <message>
        <source>Earliest time, such as 2027-01-05T09:30 or -15m</source>
        <translation>Primer instante, como 2027-01-05T09:30 o -15m</translation>
    </message>
    <message>
        <source>First time to leave out</source>
        <translation>Primer instante que queda fuera</translation>
    </message>
    <message>
        <source>Prefix of the called number, calling number or LRN, with its country code</source>
        <translation>Prefijo del número llamado, del llamante o del LRN, con su código de país</translation>
    </message>
    <message>
        <source>Prefix of the called number, with its country code</source>
        <translation>Prefijo del número llamado, con su código de país</translation>
    </message>
    <message>
        <source>Prefix of the calling number, with its country code</source>
        <translation>Prefijo del número llamante, con su código de país</translation>
    </message>
    <message>
        <source>Prefix of the LRN, with its country code</source>
        <translation>Prefijo del LRN, con su código de país</translation>
    </message>
    <message>
        <source>Trunk group that the call came from</source>
        <translation>Grupo troncal del que vino la llamada</translation>
    </message>
    <message>
        <source>Tier that the trunk group chose</source>
        <translation>Nivel que eligió el grupo troncal</translation>
    </message>
    <message>
        <source>Carrier anywhere in the returned list</source>
        <translation>Proveedor en cualquier puesto de la lista devuelta</translation>
    </message>
    <message>
        <source>Carrier at the head of the returned list</source>
        <translation>Proveedor que encabeza la lista devuelta</translation>
    </message>
    <message>
        <source>Carrier that was skipped</source>
        <translation>Proveedor que se omitió</translation>
    </message>
    <message>
        <source>Customer; only extended CDRs have one</source>
        <translation>Cliente; solo lo tienen los CDR ampliados</translation>
    </message>
    <message>
        <source>Jurisdiction of the call</source>
        <translation>Jurisdicción de la llamada</translation>
    </message>
    <message>
        <source>A result, failed for any but routed, or a SIP status code</source>
        <translation>Un resultado, failed para cualquiera salvo routed, o un código de estado SIP</translation>
    </message>
    <message>
        <source>The whole Call-ID</source>
        <translation>El Call-ID completo</translation>
    </message>
    <message>
        <source>Customers</source>
        <translation>Clientes</translation>
    </message>
    <message>
        <source>Who sends calls. A customer&apos;s rules apply to all of its trunk groups.</source>
        <translation>Quién envía las llamadas. Las reglas de un cliente valen para todos sus grupos troncales.</translation>
    </message>
    <message>
        <source>Customer id</source>
        <translation>Id del cliente</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>Id</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Descripción</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Carriers of lower quality for the number are dropped</source>
        <translation>Se descartan los proveedores de menor calidad para el número</translation>
    </message>
    <message>
        <source>Minimum quality</source>
        <translation>Calidad mínima</translation>
    </message>
    <message>
        <source>Carriers never to use</source>
        <translation>Proveedores que nunca se usan</translation>
    </message>
    <message>
        <source>Skips</source>
        <translation>Omisiones</translation>
    </message>
    <message>
        <source>Form of the SIP contacts, if not the engine&apos;s</source>
        <translation>Forma de los contactos SIP, si no es la del motor</translation>
    </message>
    <message>
        <source>Response type</source>
        <translation>Tipo de respuesta</translation>
    </message>
    <message>
        <source>Status of a redirect, if not the engine&apos;s</source>
        <translation>Estado de una redirección, si no es el del motor</translation>
    </message>
    <message>
        <source>Redirect code</source>
        <translation>Código de redirección</translation>
    </message>
    <message>
        <source>Trunk groups</source>
        <translation>Grupos troncales</translation>
    </message>
    <message>
        <source>Where calls come in. A trunk group picks a tier for each jurisdiction.</source>
        <translation>Por dónde entran las llamadas. Un grupo troncal elige un nivel para cada jurisdicción.</translation>
    </message>
    <message>
        <source>Main tier: inter-area calls, and any with no tier of their own</source>
        <translation>Nivel principal: llamadas entre áreas y las que no tienen nivel propio</translation>
    </message>
    <message>
        <source>Tier</source>
        <translation>Nivel</translation>
    </message>
    <message>
        <source>Tier for calls within one area</source>
        <translation>Nivel para las llamadas dentro de un área</translation>
    </message>
    <message>
        <source>Intra-area tier</source>
        <translation>Nivel intraárea</translation>
    </message>
    <message>
        <source>Tier for calls of unknown jurisdiction</source>
        <translation>Nivel para las llamadas de jurisdicción desconocida</translation>
    </message>
    <message>
        <source>Unknown tier</source>
        <translation>Nivel desconocido</translation>
    </message>
    <message>
        <source>Tier for local calls</source>
        <translation>Nivel para las llamadas locales</translation>
    </message>
    <message>
        <source>Local tier</source>
        <translation>Nivel local</translation>
    </message>
    <message>
        <source>Customer that owns the trunk group</source>
        <translation>Cliente al que pertenece el grupo troncal</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>Cliente</translation>
    </message>
    <message>
        <source>With e164, called and calling numbers always begin with a country code</source>
        <translation>Con e164, los números llamado y llamante empiezan siempre por un código de país</translation>
    </message>
    <message>
        <source>Number format</source>
        <translation>Formato de número</translation>
    </message>
    <message>
        <source>The only addresses that may use the trunk group; they also identify it</source>
        <translation>Las únicas direcciones que pueden usar el grupo troncal; también lo identifican</translation>
    </message>
    <message>
        <source>Sources</source>
        <translation>Orígenes</translation>
    </message>
    <message>
        <source>Carriers</source>
        <translation>Proveedores</translation>
    </message>
    <message>
        <source>Where calls go out.</source>
        <translation>Por dónde salen las llamadas.</translation>
    </message>
    <message>
        <source>Id of the switch that reaches the carrier</source>
        <translation>Id de la central que llega al proveedor</translation>
    </message>
    <message>
        <source>SWID</source>
        <translation>SWID</translation>
    </message>
    <message>
        <source>Outgoing trunk group on that switch</source>
        <translation>Grupo troncal de salida en esa central</translation>
    </message>
    <message>
        <source>TGID</source>
        <translation>TGID</translation>
    </message>
    <message>
        <source>Host</source>
        <translation>Host</translation>
    </message>
    <message>
        <source>A carrier out of service is dropped from every list</source>
        <translation>Un proveedor fuera de servicio se descarta de todas las listas</translation>
    </message>
    <message>
        <source>In service</source>
        <translation>En servicio</translation>
    </message>
    <message>
        <source>The carrier is dropped when a trunk group picks one of these tiers</source>
        <translation>El proveedor se descarta cuando un grupo troncal elige uno de estos niveles</translation>
    </message>
    <message>
        <source>Excluded tiers</source>
        <translation>Niveles excluidos</translation>
    </message>
    <message>
        <source>Replaces tgid for local calls, with tgidFromJurisdiction</source>
        <translation>Sustituye a tgid en las llamadas locales, con tgidFromJurisdiction</translation>
    </message>
    <message>
        <source>Local TGID</source>
        <translation>TGID local</translation>
    </message>
    <message>
        <source>Replaces tgid for intra-area calls, with tgidFromJurisdiction</source>
        <translation>Sustituye a tgid en las llamadas intraárea, con tgidFromJurisdiction</translation>
    </message>
    <message>
        <source>Intra-area TGID</source>
        <translation>TGID intraárea</translation>
    </message>
    <message>
        <source>Replaces tgid for calls of unknown jurisdiction, with tgidFromJurisdiction</source>
        <translation>Sustituye a tgid en las llamadas de jurisdicción desconocida, con tgidFromJurisdiction</translation>
    </message>
    <message>
        <source>Unknown TGID</source>
        <translation>TGID desconocido</translation>
    </message>
    <message>
        <source>Number in the contact: e164 is 13035550100, plus is +13035550100, national is 3035550100</source>
        <translation>Número en el contacto: e164 es 13035550100, plus es +13035550100 y national es 3035550100</translation>
    </message>
    <message>
        <source>Leading digits to remove from the number</source>
        <translation>Dígitos iniciales que se quitan del número</translation>
    </message>
    <message>
        <source>Strip</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Put in front of the number, after strip</source>
        <translation>Se antepone al número, después de quitar dígitos</translation>
    </message>
    <message>
        <source>Prefix</source>
        <translation>Prefijo</translation>
    </message>
    <message>
        <source>trunk-context in rfc4904 contacts, if not the host</source>
        <translation>trunk-context de los contactos rfc4904, si no es el host</translation>
    </message>
    <message>
        <source>Trunk context</source>
        <translation>Contexto troncal</translation>
    </message>
    <message>
        <source>Tiers</source>
        <translation>Niveles</translation>
    </message>
    <message>
        <source>A routing table: one jurisdiction of one product.</source>
        <translation>Una tabla de encaminamiento: una jurisdicción de un producto.</translation>
    </message>
    <message>
        <source>Tier id</source>
        <translation>Id del nivel</translation>
    </message>
    <message>
        <source>Searched when this tier has no list for a number</source>
        <translation>Se consulta cuando este nivel no tiene lista para un número</translation>
    </message>
    <message>
        <source>Inherits from</source>
        <translation>Hereda de</translation>
    </message>
    <message>
        <source>Route codes</source>
        <translation>Códigos de ruta</translation>
    </message>
    <message>
        <source>The carriers to try, in order, for numbers that begin with a code.</source>
        <translation>Los proveedores que se prueban, en orden, para los números que empiezan por un código.</translation>
    </message>
    <message>
        <source>Tier that holds the code</source>
        <translation>Nivel que contiene el código</translation>
    </message>
    <message>
        <source>Country code, or default for countries that the tier lacks</source>
        <translation>Código de país, o default para los países que el nivel no tiene</translation>
    </message>
    <message>
        <source>Country</source>
        <translation>País</translation>
    </message>
    <message>
        <source>Digits after the country code, or default</source>
        <translation>Dígitos tras el código de país, o default</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Código</translation>
    </message>
    <message>
        <source>Carriers in order. A number after one is its cost per minute: 4500 in millionths, or 0.0045</source>
        <translation>Proveedores en orden. El número que sigue a uno es su coste por minuto: 4500 en millonésimas, o 0.0045</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Calidad</translation>
    </message>
    <message>
        <source>How well a carrier completes calls to a destination.</source>
        <translation>Lo bien que un proveedor completa las llamadas a un destino.</translation>
    </message>
    <message>
        <source>Carrier that is rated</source>
        <translation>Proveedor que se valora</translation>
    </message>
    <message>
        <source>Carrier</source>
        <translation>Proveedor</translation>
    </message>
    <message>
        <source>Leading digits with the country code, or default</source>
        <translation>Dígitos iniciales con el código de país, o default</translation>
    </message>
    <message>
        <source>Compared with a customer&apos;s minimum quality</source>
        <translation>Se compara con la calidad mínima de un cliente</translation>
    </message>
    <message>
        <source>Users</source>
        <translation>Usuarios</translation>
    </message>
    <message>
        <source>Who may sign in with a password.</source>
        <translation>Quién puede iniciar sesión con contraseña.</translation>
    </message>
    <message>
        <source>Name to sign in with</source>
        <translation>Nombre con el que se inicia sesión</translation>
    </message>
    <message>
        <source>A viewer reads, an operator also changes routing, and an admin also manages users and stops the engine</source>
        <translation>Un lector consulta, un operador además cambia el encaminamiento, y un administrador además gestiona usuarios y detiene el motor</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Rol</translation>
    </message>
    <message>
        <source>At least 8 characters. Only its hash is stored</source>
        <translation>Al menos 8 caracteres. Solo se guarda su hash</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Contraseña</translation>
    </message>
    <message>
        <source>Service keys</source>
        <translation>Claves de servicio</translation>
    </message>
    <message>
        <source>What is done with each kind of SS7 query. While there are none, every query is routed.</source>
        <translation>Qué se hace con cada tipo de consulta SS7. Mientras no haya ninguna, se encaminan todas.</translation>
    </message>
    <message>
        <source>Base key, subsystem number and the protocol&apos;s own value</source>
        <translation>Clave base, número de subsistema y valor propio del protocolo</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>Servicio</translation>
    </message>
    <message>
        <source>For queries that name no trunk group</source>
        <translation>Para las consultas que no indican grupo troncal</translation>
    </message>
    <message>
        <source>Trunk group</source>
        <translation>Grupo troncal</translation>
    </message>
    <message>
        <source>What is done with a call that has no route</source>
        <translation>Qué se hace con una llamada sin ruta</translation>
    </message>
    <message>
        <source>With no route</source>
        <translation>Sin ruta</translation>
    </message>
    <message>
        <source>Number of the announcement device. Without one, the call is released</source>
        <translation>Número del equipo de locuciones. Sin él, se libera la llamada</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Equipo</translation>
    </message>
    <message>
        <source>Id of the message that the device plays</source>
        <translation>Id del mensaje que reproduce el equipo</translation>
    </message>
    <message>
        <source>Announcement</source>
        <translation>Locución</translation>
    </message>
    <message>
        <source>Decks</source>
        <translation>Tarifarios</translation>
    </message>
    <message>
        <source>A price list: what a carrier charges, or what customers pay. Importing rates makes one.</source>
        <translation>Una lista de precios: lo que cobra un proveedor o lo que pagan los clientes. Se crea al importar tarifas.</translation>
    </message>
    <message>
        <source>Deck id. A carrier&apos;s own deck has the carrier&apos;s</source>
        <translation>Id del tarifario. El propio de un proveedor lleva el de este</translation>
    </message>
    <message>
        <source>Carrier that charges these rates; none for a sell deck</source>
        <translation>Proveedor que cobra estas tarifas; ninguno si es de venta</translation>
    </message>
    <message>
        <source>Only rules with this rating category use the deck</source>
        <translation>Solo usan el tarifario las reglas con esta categoría de tarifa</translation>
    </message>
    <message>
        <source>Rating category</source>
        <translation>Categoría de tarifa</translation>
    </message>
    <message>
        <source>How many it holds, future ones included</source>
        <translation>Cuántas contiene, incluidas las futuras</translation>
    </message>
    <message>
        <source>Rates</source>
        <translation>Tarifas</translation>
    </message>
    <message>
        <source>Currencies of its rates</source>
        <translation>Monedas de sus tarifas</translation>
    </message>
    <message>
        <source>Currencies</source>
        <translation>Monedas</translation>
    </message>
    <message>
        <source>The file that last changed it</source>
        <translation>El último archivo que lo modificó</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Origen</translation>
    </message>
    <message>
        <source>That file&apos;s layout, for the next one that it fits</source>
        <translation>La disposición de ese archivo, para el siguiente en el que encaje</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Disposición</translation>
    </message>
    <message>
        <source>Where the engine keeps it, in the bulk directory</source>
        <translation>Dónde lo guarda el motor, en el directorio de datos masivos</translation>
    </message>
    <message>
        <source>Stored as</source>
        <translation>Guardado como</translation>
    </message>
    <message>
        <source>Exchange rates</source>
        <translation>Tipos de cambio</translation>
    </message>
    <message>
        <source>What other currencies are worth in the home currency.</source>
        <translation>Lo que valen otras monedas en la moneda propia.</translation>
    </message>
    <message>
        <source>The other currency, such as EUR</source>
        <translation>La otra moneda, como EUR</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Moneda</translation>
    </message>
    <message>
        <source>What one unit of it is worth in the home currency</source>
        <translation>Lo que vale una unidad en la moneda propia</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Tarifa</translation>
    </message>
    <message>
        <source>Prefix lists</source>
        <translation>Listas de prefijos</translation>
    </message>
    <message>
        <source>A named set of numbers, by how they begin.</source>
        <translation>Un conjunto de números con nombre, según cómo empiezan.</translation>
    </message>
    <message>
        <source>List id</source>
        <translation>Id de la lista</translation>
    </message>
    <message>
        <source>Leading digits, with the country code</source>
        <translation>Dígitos iniciales, con el código de país</translation>
    </message>
    <message>
        <source>Prefixes</source>
        <translation>Prefijos</translation>
    </message>
    <message>
        <source>LCR rules</source>
        <translation>Reglas LCR</translation>
    </message>
    <message>
        <source>How a tier&apos;s carriers are chosen and ordered for some calls. The most specific rule applies.</source>
        <translation>Cómo se eligen y ordenan los proveedores de un nivel para ciertas llamadas. Se aplica la regla más específica.</translation>
    </message>
    <message>
        <source>Rule id</source>
        <translation>Id de la regla</translation>
    </message>
    <message>
        <source>Only calls of trunk groups with this direction</source>
        <translation>Solo llamadas de grupos troncales con este sentido</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Sentido</translation>
    </message>
    <message>
        <source>Only calls of trunk groups with this tenant</source>
        <translation>Solo llamadas de grupos troncales con este inquilino</translation>
    </message>
    <message>
        <source>Tenant</source>
        <translation>Inquilino</translation>
    </message>
    <message>
        <source>Only calls of trunk groups with this category</source>
        <translation>Solo llamadas de grupos troncales con esta categoría</translation>
    </message>
    <message>
        <source>Category</source>
        <translation>Categoría</translation>
    </message>
    <message>
        <source>Only calls of this account or customer</source>
        <translation>Solo llamadas de esta cuenta o cliente</translation>
    </message>
    <message>
        <source>Account</source>
        <translation>Cuenta</translation>
    </message>
    <message>
        <source>Only calls of this subject or calling number</source>
        <translation>Solo llamadas de este sujeto o número llamante</translation>
    </message>
    <message>
        <source>Subject</source>
        <translation>Sujeto</translation>
    </message>
    <message>
        <source>Only calls to the numbers of this prefix list</source>
        <translation>Solo llamadas a los números de esta lista de prefijos</translation>
    </message>
    <message>
        <source>Destination</source>
        <translation>Destino</translation>
    </message>
    <message>
        <source>Price from the carriers&apos; decks of this category, not their own</source>
        <translation>Tarificar con los tarifarios de esta categoría, no con los propios de los proveedores</translation>
    </message>
    <message>
        <source>How to choose and order the carriers</source>
        <translation>Cómo elegir y ordenar los proveedores</translation>
    </message>
    <message>
        <source>Strategy</source>
        <translation>Estrategia</translation>
    </message>
    <message>
        <source>The strategy&apos;s carriers, bounds, metrics or shares</source>
        <translation>Los proveedores, límites, métricas o cuotas de la estrategia</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parámetros</translation>
    </message>
    <message>
        <source>When the rule comes into force</source>
        <translation>Cuándo entra en vigor la regla</translation>
    </message>
    <message>
        <source>Active from</source>
        <translation>Activa desde</translation>
    </message>
    <message>
        <source>Of rules that are otherwise level, the heaviest applies</source>
        <translation>Entre reglas por lo demás iguales, se aplica la de más peso</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Peso</translation>
    </message>
    <message>
        <source>What the customer pays. Carriers that cost more are dropped</source>
        <translation>Lo que paga el cliente. Se descartan los proveedores que cuestan más</translation>
    </message>
    <message>
        <source>Sell deck</source>
        <translation>Tarifario de venta</translation>
    </message>
    <message>
        <source>What must be left of that price: 0.002 a minute, or 10%</source>
        <translation>Lo que debe quedar de ese precio: 0.002 por minuto, o 10%</translation>
    </message>
    <message>
        <source>Minimum margin</source>
        <translation>Margen mínimo</translation>
    </message>
    <message>
        <source>For matching LCR rules</source>
        <translation>Para cotejar con las reglas LCR</translation>
    </message>
    <message>
        <source>For matching LCR rules, if not the customer&apos;s id</source>
        <translation>Para cotejar con las reglas LCR, si no es el id del cliente</translation>
    </message>
    <message>
        <source>For matching LCR rules, if not the calling number</source>
        <translation>Para cotejar con las reglas LCR, si no es el número llamante</translation>
    </message>
    <message>
        <source>Probe</source>
        <translation>Sondear</translation>
    </message>
    <message>
        <source>Numbers that no code lists go to these, cheapest first by their decks</source>
        <translation>Los números sin código van a estos, del más barato al más caro según sus tarifarios</translation>
    </message>
    <message>
        <source>Deck carriers</source>
        <translation>Con tarifario</translation>
    </message>
    <message>
        <source>Call length</source>
        <translation>Duración de llamada</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Notas</translation>
    </message>
    <message>
        <source>The shortest number that the entry takes</source>
        <translation>El número más corto que admite la entrada</translation>
    </message>
    <message>
        <source>Least digits</source>
        <translation>Mín. de dígitos</translation>
    </message>
    <message>
        <source>The longest number that the entry takes</source>
        <translation>El número más largo que admite la entrada</translation>
    </message>
    <message>
        <source>Most digits</source>
        <translation>Máx. de dígitos</translation>
    </message>
    <message>
        <source>Sets both of those</source>
        <translation>Fija ambos valores</translation>
    </message>
    <message>
        <source>Required digits</source>
        <translation>Dígitos exigidos</translation>
    </message>
    <message>
        <source>Delete digits</source>
        <translation>Quitar dígitos</translation>
    </message>
    <message>
        <source>Put in front of the number, after that</source>
        <translation>Se antepone al número, después de eso</translation>
    </message>
    <message>
        <source>Prefix digits</source>
        <translation>Anteponer dígitos</translation>
    </message>
    <message>
        <source>Where the call goes</source>
        <translation>Adónde va la llamada</translation>
    </message>
    <message>
        <source>Dial plan profiles</source>
        <translation>Perfiles de marcación</translation>
    </message>
    <message>
        <source>A dial plan as a whole. Its first entry makes it.</source>
        <translation>Un plan de marcación en su conjunto. Lo crea su primera entrada.</translation>
    </message>
    <message>
        <source>Dial plan id</source>
        <translation>Id del plan de marcación</translation>
    </message>
    <message>
        <source>For international numbers, if not DEFAULT</source>
        <translation>Para números internacionales, si no es DEFAULT</translation>
    </message>
    <message>
        <source>International plan</source>
        <translation>Plan internacional</translation>
    </message>
    <message>
        <source>For numbers that no entry begins like</source>
        <translation>Para números que no empiezan como ninguna entrada</translation>
    </message>
    <message>
        <source>Default destination</source>
        <translation>Destino por defecto</translation>
    </message>
    <message>
        <source>Look at the nature of address before the digits</source>
        <translation>Mirar la naturaleza de la dirección antes que los dígitos</translation>
    </message>
    <message>
        <source>NOA routing</source>
        <translation>Encaminar por NOA</translation>
    </message>
    <message>
        <source>The routes for that</source>
        <translation>Las rutas para ello</translation>
    </message>
    <message>
        <source>NOA route profile</source>
        <translation>Perfil de rutas NOA</translation>
    </message>
    <message>
        <source>Dial plans</source>
        <translation>Planes de marcación</translation>
    </message>
    <message>
        <source>The destination of domestic numbers, by their longest match. Short numbers match as dialled.</source>
        <translation>El destino de los números nacionales, por su coincidencia más larga. Los números cortos se comparan tal como se marcan.</translation>
    </message>
    <message>
        <source>How the national number begins</source>
        <translation>Cómo empieza el número nacional</translation>
    </message>
    <message>
        <source>Digits</source>
        <translation>Dígitos</translation>
    </message>
    <message>
        <source>International dial plans</source>
        <translation>Planes internacionales</translation>
    </message>
    <message>
        <source>The destination of international numbers, by their longest match.</source>
        <translation>El destino de los números internacionales, por su coincidencia más larga.</translation>
    </message>
    <message>
        <source>International dial plan id</source>
        <translation>Id del plan de marcación internacional</translation>
    </message>
    <message>
        <source>The country code, and any digits after it</source>
        <translation>El código de país, y los dígitos que lo sigan</translation>
    </message>
    <message>
        <source>Country code</source>
        <translation>Código de país</translation>
    </message>
    <message>
        <source>NOA route profiles</source>
        <translation>Perfiles de rutas NOA</translation>
    </message>
    <message>
        <source>A set of routes by nature of address. Its first route makes it.</source>
        <translation>Un conjunto de rutas por naturaleza de la dirección. Lo crea su primera ruta.</translation>
    </message>
    <message>
        <source>Profile id</source>
        <translation>Id del perfil</translation>
    </message>
    <message>
        <source>NOA routes</source>
        <translation>Rutas NOA</translation>
    </message>
    <message>
        <source>The destination of numbers with one nature of address.</source>
        <translation>El destino de los números con una naturaleza de dirección.</translation>
    </message>
    <message>
        <source>Of the called number</source>
        <translation>Del número llamado</translation>
    </message>
    <message>
        <source>Nature of address</source>
        <translation>Tipo de dirección</translation>
    </message>
    <message>
        <source>Destinations</source>
        <translation>Destinos</translation>
    </message>
    <message>
        <source>What kind of call a number makes, and where it goes.</source>
        <translation>Qué clase de llamada hace un número, y adónde va.</translation>
    </message>
    <message>
        <source>Destination id</source>
        <translation>Id del destino</translation>
    </message>
    <message>
        <source>Decides who selects the carrier</source>
        <translation>Decide quién elige el proveedor</translation>
    </message>
    <message>
        <source>Call type</source>
        <translation>Tipo de llamada</translation>
    </message>
    <message>
        <source>A route guide, a route, a subscriber, a carrier, the tiers, another dial plan, or a refusal</source>
        <translation>Una guía de rutas, una ruta, un abonado, un proveedor, los niveles, otro plan de marcación o un rechazo</translation>
    </message>
    <message>
        <source>Route type</source>
        <translation>Tipo de ruta</translation>
    </message>
    <message>
        <source>For route type route</source>
        <translation>Para el tipo de ruta route</translation>
    </message>
    <message>
        <source>Route guide</source>
        <translation>Guía de rutas</translation>
    </message>
    <message>
        <source>For route type RID</source>
        <translation>Para el tipo de ruta RID</translation>
    </message>
    <message>
        <source>Route</source>
        <translation>Ruta</translation>
    </message>
    <message>
        <source>For route type carrier</source>
        <translation>Para el tipo de ruta carrier</translation>
    </message>
    <message>
        <source>For route type DP</source>
        <translation>Para el tipo de ruta DP</translation>
    </message>
    <message>
        <source>Dial plan</source>
        <translation>Plan de marcación</translation>
    </message>
    <message>
        <source>For route type block: the Q.850 cause, if not 21</source>
        <translation>Para el tipo de ruta block: la causa Q.850, si no es 21</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>Causa</translation>
    </message>
    <message>
        <source>Calls through an operator may come here</source>
        <translation>Admite llamadas a través de operadora</translation>
    </message>
    <message>
        <source>0+ calls</source>
        <translation>Llamadas 0+</translation>
    </message>
    <message>
        <source>When a North American number is dipped</source>
        <translation>Cuándo se consulta un número norteamericano</translation>
    </message>
    <message>
        <source>NANP LNP query</source>
        <translation>Consulta LNP NANP</translation>
    </message>
    <message>
        <source>Whether all-call query applies</source>
        <translation>Si se consultan todas las llamadas</translation>
    </message>
    <message>
        <source>ACQ LNP query</source>
        <translation>Consulta LNP ACQ</translation>
    </message>
    <message>
        <source>Which interLATA and toll calls stay on the own network</source>
        <translation>Qué llamadas interLATA e interurbanas se quedan en la red propia</translation>
    </message>
    <message>
        <source>Bypass carrier</source>
        <translation>Omitir proveedor</translation>
    </message>
    <message>
        <source>Routes</source>
        <translation>Rutas</translation>
    </message>
    <message>
        <source>The carriers or outgoing trunk groups to try, in order, or a tier to search.</source>
        <translation>Los proveedores o grupos troncales de salida que probar, en orden, o un nivel en el que buscar.</translation>
    </message>
    <message>
        <source>Route id</source>
        <translation>Id de la ruta</translation>
    </message>
    <message>
        <source>Carriers in order</source>
        <translation>Proveedores, en orden</translation>
    </message>
    <message>
        <source>An outgoing trunk group, after the carriers</source>
        <translation>Un grupo troncal de salida, tras los proveedores</translation>
    </message>
    <message>
        <source>Trunk group 1</source>
        <translation>Grupo troncal 1</translation>
    </message>
    <message>
        <source>Trunk group 2</source>
        <translation>Grupo troncal 2</translation>
    </message>
    <message>
        <source>Trunk group 3</source>
        <translation>Grupo troncal 3</translation>
    </message>
    <message>
        <source>Trunk group 4</source>
        <translation>Grupo troncal 4</translation>
    </message>
    <message>
        <source>Trunk group 5</source>
        <translation>Grupo troncal 5</translation>
    </message>
    <message>
        <source>Trunk group 6</source>
        <translation>Grupo troncal 6</translation>
    </message>
    <message>
        <source>Trunk group 7</source>
        <translation>Grupo troncal 7</translation>
    </message>
    <message>
        <source>Trunk group 8</source>
        <translation>Grupo troncal 8</translation>
    </message>
    <message>
        <source>Trunk group 9</source>
        <translation>Grupo troncal 9</translation>
    </message>
    <message>
        <source>Trunk group 10</source>
        <translation>Grupo troncal 10</translation>
    </message>
    <message>
        <source>Searched instead</source>
        <translation>Se busca en él, en su lugar</translation>
    </message>
    <message>
        <source>Sort the carriers and trunk groups by cost</source>
        <translation>Ordenar los proveedores y grupos troncales por coste</translation>
    </message>
    <message>
        <source>Least cost</source>
        <translation>Menor coste</translation>
    </message>
    <message>
        <source>Service providers</source>
        <translation>Prestadores de servicio</translation>
    </message>
    <message>
        <source>A company whose calls are carried, with routing of its own.</source>
        <translation>Una empresa cuyas llamadas se cursan, con encaminamiento propio.</translation>
    </message>
    <message>
        <source>Service provider id</source>
        <translation>Id del prestador de servicio</translation>
    </message>
    <message>
        <source>Try its dial plan first</source>
        <translation>Probar primero su plan de marcación</translation>
    </message>
    <message>
        <source>Own routing</source>
        <translation>Rutas propias</translation>
    </message>
    <message>
        <source>Its own dial plan</source>
        <translation>Su propio plan de marcación</translation>
    </message>
    <message>
        <source>Then try the trunk group&apos;s dial plan</source>
        <translation>Probar después el plan de marcación del grupo troncal</translation>
    </message>
    <message>
        <source>Use dial plan</source>
        <translation>Usar el plan</translation>
    </message>
    <message>
        <source>For the calls that those do not take</source>
        <translation>Para las llamadas que estos no admiten</translation>
    </message>
    <message>
        <source>Call agent settings</source>
        <translation>Ajustes del agente</translation>
    </message>
    <message>
        <source>Values that hold for every dial plan.</source>
        <translation>Valores comunes a todos los planes de marcación.</translation>
    </message>
    <message>
        <source>Which value</source>
        <translation>Qué valor</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Y or N, a name or a number, as the type needs</source>
        <translation>Y o N, un nombre o un número, según el tipo</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Kept, and not used</source>
        <translation>Se guarda, y no se usa</translation>
    </message>
    <message>
        <source>Data type</source>
        <translation>Tipo de dato</translation>
    </message>
    <message>
        <source>Policy id</source>
        <translation>Id de la política</translation>
    </message>
    <message>
        <source>What comes next</source>
        <translation>Qué viene después</translation>
    </message>
    <message>
        <source>Leads to</source>
        <translation>Lleva a</translation>
    </message>
    <message>
        <source>Its id</source>
        <translation>Su id</translation>
    </message>
    <message>
        <source>Next id</source>
        <translation>Id siguiente</translation>
    </message>
    <message>
        <source>Route guides</source>
        <translation>Guías de rutas</translation>
    </message>
    <message>
        <source>The root of a tree of policies, whose leaves are routes.</source>
        <translation>La raíz de un árbol de políticas, cuyas hojas son rutas.</translation>
    </message>
    <message>
        <source>Route guide id</source>
        <translation>Id de la guía de rutas</translation>
    </message>
    <message>
        <source>For its region policies, if not the profile with the policy&apos;s id</source>
        <translation>Para sus políticas de región, si no es el perfil con el id de la política</translation>
    </message>
    <message>
        <source>Region profile</source>
        <translation>Perfil de regiones</translation>
    </message>
    <message>
        <source>Time policies</source>
        <translation>Políticas horarias</translation>
    </message>
    <message>
        <source>Chooses by day of year, then day of week, then time of day.</source>
        <translation>Elige por día del año, luego por día de la semana y luego por hora.</translation>
    </message>
    <message>
        <source>Only on this day, such as 12-25</source>
        <translation>Solo este día, como 12-25</translation>
    </message>
    <message>
        <source>Day of year</source>
        <translation>Día del año</translation>
    </message>
    <message>
        <source>Only from this day of the week</source>
        <translation>Solo desde este día de la semana</translation>
    </message>
    <message>
        <source>First weekday</source>
        <translation>Primer día</translation>
    </message>
    <message>
        <source>When the hours begin</source>
        <translation>Cuándo empieza el horario</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Inicio</translation>
    </message>
    <message>
        <source>To this day of the week, if not just the one</source>
        <translation>Hasta este día de la semana, si es más de uno</translation>
    </message>
    <message>
        <source>Last weekday</source>
        <translation>Último día</translation>
    </message>
    <message>
        <source>When they end, which may be on the next day</source>
        <translation>Cuándo termina, que puede ser al día siguiente</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Fin</translation>
    </message>
    <message>
        <source>Whose clock, if not the point of presence&apos;s or UTC</source>
        <translation>Qué reloj, si no es el del punto de presencia ni UTC</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>Zona horaria</translation>
    </message>
    <message>
        <source>Origin policies</source>
        <translation>Políticas de origen</translation>
    </message>
    <message>
        <source>Chooses by the longest match of the caller&apos;s number.</source>
        <translation>Elige por la coincidencia más larga del número llamante.</translation>
    </message>
    <message>
        <source>How the caller&apos;s national number begins</source>
        <translation>Cómo empieza el número nacional del llamante</translation>
    </message>
    <message>
        <source>OLI policies</source>
        <translation>Políticas de OLI</translation>
    </message>
    <message>
        <source>Chooses by the originating line information.</source>
        <translation>Elige por la información de la línea de origen.</translation>
    </message>
    <message>
        <source>The information digits</source>
        <translation>Los dígitos de información</translation>
    </message>
    <message>
        <source>OLI</source>
        <translation>OLI</translation>
    </message>
    <message>
        <source>NXX policies</source>
        <translation>Políticas de NXX</translation>
    </message>
    <message>
        <source>Translates a service number into another number, a carrier or a route.</source>
        <translation>Traduce un número de servicio a otro número, un proveedor o una ruta.</translation>
    </message>
    <message>
        <source>How the called number begins</source>
        <translation>Cómo empieza el número llamado</translation>
    </message>
    <message>
        <source>The number to call instead</source>
        <translation>El número al que llamar en su lugar</translation>
    </message>
    <message>
        <source>Translated number</source>
        <translation>Número traducido</translation>
    </message>
    <message>
        <source>The carrier to use</source>
        <translation>El proveedor que usar</translation>
    </message>
    <message>
        <source>The route to use</source>
        <translation>La ruta que usar</translation>
    </message>
    <message>
        <source>Percent policies</source>
        <translation>Políticas de porcentaje</translation>
    </message>
    <message>
        <source>Shares calls out: each draws a number from 1 to 100.</source>
        <translation>Reparte las llamadas: cada una saca un número del 1 al 100.</translation>
    </message>
    <message>
        <source>The lowest number of this branch</source>
        <translation>El número más bajo de esta rama</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Desde</translation>
    </message>
    <message>
        <source>Its highest</source>
        <translation>El más alto</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Hasta</translation>
    </message>
    <message>
        <source>POP policies</source>
        <translation>Políticas de POP</translation>
    </message>
    <message>
        <source>Chooses by the caller&apos;s point of presence.</source>
        <translation>Elige por el punto de presencia del llamante.</translation>
    </message>
    <message>
        <source>The point of presence, or default</source>
        <translation>El punto de presencia, o default</translation>
    </message>
    <message>
        <source>POP</source>
        <translation>POP</translation>
    </message>
    <message>
        <source>Prefix policies</source>
        <translation>Políticas de prefijo</translation>
    </message>
    <message>
        <source>Chooses by how the number was dialled.</source>
        <translation>Elige por cómo se marcó el número.</translation>
    </message>
    <message>
        <source>No prefix, 1+, 011+, 0+, 01+, a carrier code alone, or a toll-free number</source>
        <translation>Sin prefijo, 1+, 011+, 0+, 01+, solo un código de proveedor, o un número gratuito</translation>
    </message>
    <message>
        <source>Region profiles</source>
        <translation>Perfiles de regiones</translation>
    </message>
    <message>
        <source>The region of callers, by their numbers&apos; longest match.</source>
        <translation>La región de los llamantes, por la coincidencia más larga de su número.</translation>
    </message>
    <message>
        <source>Its region</source>
        <translation>Su región</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Región</translation>
    </message>
    <message>
        <source>Region policies</source>
        <translation>Políticas de región</translation>
    </message>
    <message>
        <source>Chooses by the caller&apos;s region, or else the trunk group&apos;s.</source>
        <translation>Elige por la región del llamante o, en su defecto, la del grupo troncal.</translation>
    </message>
    <message>
        <source>The region, or default</source>
        <translation>La región, o default</translation>
    </message>
    <message>
        <source>Call type policies</source>
        <translation>Políticas de tipo</translation>
    </message>
    <message>
        <source>Chooses by the call type.</source>
        <translation>Elige por el tipo de llamada.</translation>
    </message>
    <message>
        <source>The call type, or default</source>
        <translation>El tipo de llamada, o default</translation>
    </message>
    <message>
        <source>Circuit code policies</source>
        <translation>Políticas de circuito</translation>
    </message>
    <message>
        <source>Chooses by the circuit code of the transit network selection.</source>
        <translation>Elige por el código de circuito de la selección de red de tránsito.</translation>
    </message>
    <message>
        <source>The circuit code, or default</source>
        <translation>El código de circuito, o default</translation>
    </message>
    <message>
        <source>Circuit code</source>
        <translation>Código de circuito</translation>
    </message>
    <message>
        <source>Server policies</source>
        <translation>Políticas de servidor</translation>
    </message>
    <message>
        <source>Chooses by the address of the switch that asks, and by the circuit code.</source>
        <translation>Elige por la dirección de la central que consulta, y por el código de circuito.</translation>
    </message>
    <message>
        <source>The switch&apos;s address or network</source>
        <translation>La dirección o la red de la central</translation>
    </message>
    <message>
        <source>Server</source>
        <translation>Servidor</translation>
    </message>
    <message>
        <source>Subscribers</source>
        <translation>Abonados</translation>
    </message>
    <message>
        <source>A line that makes and takes calls.</source>
        <translation>Una línea que hace y recibe llamadas.</translation>
    </message>
    <message>
        <source>Subscriber id</source>
        <translation>Id del abonado</translation>
    </message>
    <message>
        <source>Its national number</source>
        <translation>Su número nacional</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Número</translation>
    </message>
    <message>
        <source>Its dial plan and point of presence</source>
        <translation>Su plan de marcación y su punto de presencia</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Perfil</translation>
    </message>
    <message>
        <source>Carrier for interLATA calls</source>
        <translation>Proveedor para llamadas interLATA</translation>
    </message>
    <message>
        <source>PIC1</source>
        <translation>PIC1</translation>
    </message>
    <message>
        <source>Carrier for toll calls within the LATA</source>
        <translation>Proveedor para llamadas interurbanas dentro de la LATA</translation>
    </message>
    <message>
        <source>PIC2</source>
        <translation>PIC2</translation>
    </message>
    <message>
        <source>Carrier for international calls, if not PIC1</source>
        <translation>Proveedor para llamadas internacionales, si no es PIC1</translation>
    </message>
    <message>
        <source>PIC3</source>
        <translation>PIC3</translation>
    </message>
    <message>
        <source>While disconnected, all its calls but emergency ones go to customer support</source>
        <translation>Mientras está desconectado, todas sus llamadas salvo las de emergencia van a atención al cliente</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>The switch that serves it</source>
        <translation>La central que lo atiende</translation>
    </message>
    <message>
        <source>Switch</source>
        <translation>Central</translation>
    </message>
    <message>
        <source>Subscriber profiles</source>
        <translation>Perfiles de abonado</translation>
    </message>
    <message>
        <source>What a group of subscribers shares.</source>
        <translation>Lo que comparte un grupo de abonados.</translation>
    </message>
    <message>
        <source>For their calls, if not the trunk group&apos;s</source>
        <translation>Para sus llamadas, si no es el del grupo troncal</translation>
    </message>
    <message>
        <source>Their point of presence</source>
        <translation>Su punto de presencia</translation>
    </message>
    <message>
        <source>Long-distance operator calls go to the PIC, and not the local operator</source>
        <translation>Las llamadas de larga distancia por operadora van al PIC, y no a la operadora local</translation>
    </message>
    <message>
        <source>Operator calls to PIC</source>
        <translation>Operadora por el PIC</translation>
    </message>
    <message>
        <source>Points of presence</source>
        <translation>Puntos de presencia</translation>
    </message>
    <message>
        <source>A place that calls come from, with its equal-access rules.</source>
        <translation>Un lugar del que vienen llamadas, con sus reglas de igualdad de acceso.</translation>
    </message>
    <message>
        <source>POP id</source>
        <translation>Id del POP</translation>
    </message>
    <message>
        <source>Toll calls go to PIC2</source>
        <translation>Las llamadas interurbanas van al PIC2</translation>
    </message>
    <message>
        <source>IntraLATA presubscription</source>
        <translation>Preselección intraLATA</translation>
    </message>
    <message>
        <source>Long-distance calls of subscribers with no PIC are blocked</source>
        <translation>Se bloquean las llamadas de larga distancia de los abonados sin PIC</translation>
    </message>
    <message>
        <source>Block without PIC</source>
        <translation>Bloquear sin PIC</translation>
    </message>
    <message>
        <source>Leads to the local operator</source>
        <translation>Lleva a la operadora local</translation>
    </message>
    <message>
        <source>LECOSS route guide</source>
        <translation>Guía de LECOSS</translation>
    </message>
    <message>
        <source>For toll calls of subscribers with none</source>
        <translation>Para las llamadas interurbanas de los abonados que no tienen uno</translation>
    </message>
    <message>
        <source>The routing number of numbers that are ported in here</source>
        <translation>El número de encaminamiento de los números portados hacia aquí</translation>
    </message>
    <message>
        <source>Own LRN</source>
        <translation>LRN propio</translation>
    </message>
    <message>
        <source>Where disconnected subscribers&apos; calls go</source>
        <translation>Adónde van las llamadas de los abonados desconectados</translation>
    </message>
    <message>
        <source>Support number</source>
        <translation>Número de atención</translation>
    </message>
    <message>
        <source>For time policies that name none</source>
        <translation>Para las políticas horarias que no indican ninguna</translation>
    </message>
    <message>
        <source>The switch that serves its subscribers</source>
        <translation>La central que atiende a sus abonados</translation>
    </message>
    <message>
        <source>Office codes</source>
        <translation>Códigos de central</translation>
    </message>
    <message>
        <source>A block of directory numbers. A subscriber&apos;s number makes one if there is none.</source>
        <translation>Un bloque de números de abonado. El número de un abonado crea uno si no lo hay.</translation>
    </message>
    <message>
        <source>Its number in this table</source>
        <translation>Su número en esta tabla</translation>
    </message>
    <message>
        <source>Index</source>
        <translation>Índice</translation>
    </message>
    <message>
        <source>How its numbers begin, such as 703-765</source>
        <translation>Cómo empiezan sus números, como 703-765</translation>
    </message>
    <message>
        <source>The switch that serves its numbers</source>
        <translation>La central que atiende sus números</translation>
    </message>
    <message>
        <source>Directory numbers</source>
        <translation>Números de abonado</translation>
    </message>
    <message>
        <source>The state of one number. Adding a subscriber makes its number&apos;s.</source>
        <translation>El estado de un número. Al añadir un abonado se crea el de su número.</translation>
    </message>
    <message>
        <source>Its block</source>
        <translation>Su bloque</translation>
    </message>
    <message>
        <source>Office code</source>
        <translation>Código de central</translation>
    </message>
    <message>
        <source>Its digits after the office code</source>
        <translation>Sus dígitos tras el código de central</translation>
    </message>
    <message>
        <source>LRN and CLRN mark the routing numbers of this switch and of its cluster</source>
        <translation>LRN y CLRN señalan los números de encaminamiento de esta central y de su clúster</translation>
    </message>
    <message>
        <source>It is being ported, so a dip decides where it is</source>
        <translation>Se está portando, así que una consulta decide dónde está</translation>
    </message>
    <message>
        <source>LNP trigger</source>
        <translation>Disparador LNP</translation>
    </message>
    <message>
        <source>Whose it is</source>
        <translation>De quién es</translation>
    </message>
    <message>
        <source>Subscriber</source>
        <translation>Abonado</translation>
    </message>
    <message>
        <source>Ported office codes</source>
        <translation>Códigos con portados</translation>
    </message>
    <message>
        <source>Blocks with ported numbers in them. Only these get North American dips.</source>
        <translation>Bloques con números portados. Solo en ellos se hacen consultas norteamericanas.</translation>
    </message>
    <message>
        <source>LNP profiles</source>
        <translation>Perfiles de LNP</translation>
    </message>
    <message>
        <source>Which kinds of portability query the network uses.</source>
        <translation>Qué clases de consulta de portabilidad usa la red.</translation>
    </message>
    <message>
        <source>Dip where a call starts</source>
        <translation>Consultar donde empieza la llamada</translation>
    </message>
    <message>
        <source>All-call query</source>
        <translation>Consultar todas</translation>
    </message>
    <message>
        <source>Dip numbers that are ported out, and route on</source>
        <translation>Consultar los números portados a otra red, y reencaminar</translation>
    </message>
    <message>
        <source>Onward routing</source>
        <translation>Reencaminamiento</translation>
    </message>
    <message>
        <source>Release calls to those numbers, and dip when such a release comes back</source>
        <translation>Liberar las llamadas a esos números, y consultar cuando vuelva una liberación así</translation>
    </message>
    <message>
        <source>Query on release</source>
        <translation>Consulta al liberar</translation>
    </message>
    <message>
        <source>The Q.850 cause of that release</source>
        <translation>La causa Q.850 de esa liberación</translation>
    </message>
    <message>
        <source>Release cause</source>
        <translation>Causa de liberación</translation>
    </message>
    <message>
        <source>Call type profiles</source>
        <translation>Perfiles de llamada</translation>
    </message>
    <message>
        <source>What holds for one call type.</source>
        <translation>Lo que rige para un tipo de llamada.</translation>
    </message>
    <message>
        <source>The call type</source>
        <translation>El tipo de llamada</translation>
    </message>
    <message>
        <source>Its calls may be dipped</source>
        <translation>Sus llamadas pueden consultarse</translation>
    </message>
    <message>
        <source>LNP query</source>
        <translation>Consulta LNP</translation>
    </message>
    <message>
        <source>Ported numbers</source>
        <translation>Números portados</translation>
    </message>
    <message>
        <source>The local portability table.</source>
        <translation>La tabla local de portabilidad.</translation>
    </message>
    <message>
        <source>The number that is ported</source>
        <translation>El número portado</translation>
    </message>
    <message>
        <source>Its routing number</source>
        <translation>Su número de encaminamiento</translation>
    </message>
    <message>
        <source>LRN</source>
        <translation>LRN</translation>
    </message>
    <message>
        <source>For matching LCR rules, if not *out</source>
        <translation>Para buscar reglas LCR, si no es *out</translation>
    </message>
    <message>
        <source>Call direction</source>
        <translation>Sentido de llamada</translation>
    </message>
    <message>
        <source>For matching LCR rules, if not call</source>
        <translation>Para buscar reglas LCR, si no es call</translation>
    </message>
    <message>
        <source>Translates its calls. Without one, they go straight to its tiers</source>
        <translation>Traduce sus llamadas. Sin él, van directamente a sus niveles</translation>
    </message>
    <message>
        <source>Whose routing its calls get</source>
        <translation>De quién es el encaminamiento de sus llamadas</translation>
    </message>
    <message>
        <source>Service provider</source>
        <translation>Prestador</translation>
    </message>
    <message>
        <source>Carries its long-distance calls; and owns it, as an outgoing trunk group</source>
        <translation>Cursa sus llamadas de larga distancia; y es su dueño, como grupo troncal de salida</translation>
    </message>
    <message>
        <source>Its point of presence</source>
        <translation>Su punto de presencia</translation>
    </message>
    <message>
        <source>For callers that no region profile places</source>
        <translation>Para los llamantes que ningún perfil de regiones sitúa</translation>
    </message>
    <message>
        <source>A caller who is a subscriber gets that subscriber&apos;s routing</source>
        <translation>Un llamante que es abonado recibe el encaminamiento de ese abonado</translation>
    </message>
    <message>
        <source>Route by caller</source>
        <translation>Según el llamante</translation>
    </message>
    <message>
        <source>Whose routing other callers get</source>
        <translation>De quién es el encaminamiento de los demás llamantes</translation>
    </message>
    <message>
        <source>Main subscriber</source>
        <translation>Abonado principal</translation>
    </message>
    <message>
        <source>Its switch cannot dip, so the engine does</source>
        <translation>Su central no puede consultar, así que lo hace el motor</translation>
    </message>
    <message>
        <source>Dip called numbers</source>
        <translation>Consultar llamados</translation>
    </message>
    <message>
        <source>Find the jurisdiction from the caller&apos;s routing number</source>
        <translation>Hallar la jurisdicción por el número de encaminamiento del llamante</translation>
    </message>
    <message>
        <source>Dip callers</source>
        <translation>Consultar llamantes</translation>
    </message>
    <message>
        <source>Disregard the npdi and rn that it sends</source>
        <translation>No atender a los npdi y rn que envía</translation>
    </message>
    <message>
        <source>Ignore inbound dips</source>
        <translation>Ignorar las recibidas</translation>
    </message>
    <message>
        <source>Answer with the routing number, and no route</source>
        <translation>Responder con el número de encaminamiento, y sin ruta</translation>
    </message>
    <message>
        <source>Portability queries</source>
        <translation>Solo portabilidad</translation>
    </message>
    <message>
        <source>If not the default one</source>
        <translation>Si no es el predeterminado</translation>
    </message>
    <message>
        <source>LNP profile</source>
        <translation>Perfil de LNP</translation>
    </message>
    <message>
        <source>It comes from a switch of the same cluster, so calls are not sent back</source>
        <translation>Viene de una central del mismo clúster, así que no se le devuelven llamadas</translation>
    </message>
    <message>
        <source>Intra-cluster</source>
        <translation>Del mismo clúster</translation>
    </message>
    <message>
        <source>As an outgoing trunk group: its switch, if not the one that asks</source>
        <translation>Como grupo troncal de salida: su central, si no es la que consulta</translation>
    </message>
    <message>
        <source>As an outgoing trunk group: that switch&apos;s id</source>
        <translation>Como grupo troncal de salida: el id de esa central</translation>
    </message>
    <message>
        <source>As an outgoing trunk group: its cost per minute</source>
        <translation>Como grupo troncal de salida: su coste por minuto</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Coste</translation>
    </message>
    <message>
        <source>As an outgoing trunk group: it gets no npdi or rn</source>
        <translation>Como grupo troncal de salida: no recibe npdi ni rn</translation>
    </message>
    <message>
        <source>Hide dips</source>
        <translation>Ocultar consultas</translation>
    </message>
    <message>
        <source>Out of service, it is dropped from every route</source>
        <translation>Fuera de servicio, se descarta de todas las rutas</translation>
    </message>
    <message>
        <source>The switch&apos;s own; kept, and not used</source>
        <translation>Propio de la central; se guarda, y no se usa</translation>
    </message>
    <message>
        <source>Selection policy</source>
        <translation>Modo de selección</translation>
    </message>
    <message>
        <source>Glare</source>
        <translation>Doble toma</translation>
    </message>
    <message>
        <source>Call agent</source>
        <translation>Agente de llamadas</translation>
    </message>
    <message>
        <source>Carrier id, as lists name it; or a carrier identification code, in digits</source>
        <translation>Id del proveedor, como lo nombran las listas; o un código de identificación de proveedor, en dígitos</translation>
    </message>
    <message>
        <source>Subscribers may select it for interLATA calls</source>
        <translation>Los abonados pueden elegirlo para llamadas interLATA</translation>
    </message>
    <message>
        <source>InterLATA</source>
        <translation>InterLATA</translation>
    </message>
    <message>
        <source>Subscribers may select it for toll calls</source>
        <translation>Los abonados pueden elegirlo para llamadas interurbanas</translation>
    </message>
    <message>
        <source>IntraLATA</source>
        <translation>IntraLATA</translation>
    </message>
    <message>
        <source>Subscribers may select it for international calls</source>
        <translation>Los abonados pueden elegirlo para llamadas internacionales</translation>
    </message>
    <message>
        <source>International</source>
        <translation>Internacional</translation>
    </message>
    <message>
        <source>Callers may select it with 101XXXX, unless this is false</source>
        <translation>Los llamantes pueden elegirlo con 101XXXX, salvo que esto sea falso</translation>
    </message>
    <message>
        <source>Casual calls</source>
        <translation>Llamada a llamada</translation>
    </message>
    <message>
        <source>Callers may dial its code alone</source>
        <translation>Los llamantes pueden marcar solo su código</translation>
    </message>
    <message>
        <source>Cut-through</source>
        <translation>Acceso directo</translation>
    </message>
    <message>
        <source>It takes operator calls</source>
        <translation>Admite llamadas por operadora</translation>
    </message>
    <message>
        <source>Operators</source>
        <translation>Operadoras</translation>
    </message>
    <message>
        <source>Calls that select it are blocked</source>
        <translation>Se bloquean las llamadas que lo eligen</translation>
    </message>
    <message>
        <source>Blocked</source>
        <translation>Bloqueado</translation>
    </message>
    <message>
        <source>For calls that select it</source>
        <translation>Para las llamadas que lo eligen</translation>
    </message>
    <message>
        <source>Those calls take their destination&apos;s route instead</source>
        <translation>Esas llamadas toman, en su lugar, la ruta de su destino</translation>
    </message>
    <message>
        <source>Or are translated again in this one</source>
        <translation>O se traducen de nuevo en este</translation>
    </message>
    <message>
        <source>Or get this service provider&apos;s routing</source>
        <translation>O reciben el encaminamiento de este prestador de servicio</translation>
    </message>
    <message>
        <source>Or go to the local operator, unless they are toll calls</source>
        <translation>O van a la operadora local, salvo que sean interurbanas</translation>
    </message>
    <message>
        <source>Use LECOSS</source>
        <translation>Usar LECOSS</translation>
    </message>
    <message>
        <source>Calls that select it may be dipped first</source>
        <translation>Las llamadas que lo eligen pueden consultarse antes</translation>
    </message>
    <message>
        <source>Seconds of the call over which fees and increments are spread, if not 60</source>
        <translation>Segundos de la llamada entre los que se reparten cargos e incrementos, si no son 60</translation>
    </message>
    <message>
        <source>Route the call, leave it to the switch, release it, play an announcement, or give its routing number</source>
        <translation>Encaminar la llamada, dejarla a la central, liberarla, emitir una locución o dar su número de encaminamiento</translation>
    </message>
    <message>
        <source>Ported number files</source>
        <translation>Archivos de portados</translation>
    </message>
    <message>
        <source>Where imported ported numbers are kept. Importing them makes its one record.</source>
        <translation>Dónde se guardan los números portados importados. Al importarlos se crea su único registro.</translation>
    </message>
    <message>
        <source>Always local</source>
        <translation>Siempre local</translation>
    </message>
    <message>
        <source>The base and any delta, in the bulk directory</source>
        <translation>La base y el delta, si lo hay, en el directorio de datos masivos</translation>
    </message>
    <message>
        <source>Script that its calls run</source>
        <translation>Script que ejecutan sus llamadas</translation>
    </message>
    <message>
        <source>Script</source>
        <translation>Script</translation>
    </message>
    <message>
        <source>What the script reads as call.parameter</source>
        <translation>Lo que el script lee como call.parameter</translation>
    </message>
    <message>
        <source>Script parameter</source>
        <translation>Parámetro del script</translation>
    </message>
    <message>
        <source>Scripts</source>
        <translation>Scripts</translation>
    </message>
    <message>
        <source>Call logic in Lua, which a trunk group, a customer, a service key or a policy selects.</source>
        <translation>Lógica de llamada en Lua, que selecciona un grupo troncal, un cliente, una clave de servicio o una política.</translation>
    </message>
    <message>
        <source>Script id</source>
        <translation>Id del script</translation>
    </message>
    <message>
        <source>Goes up by itself when the source changes</source>
        <translation>Aumenta por sí sola cuando cambia el código</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Versión</translation>
    </message>
    <message>
        <source>Calls pass over a script that is not</source>
        <translation>Las llamadas omiten un script que no lo está</translation>
    </message>
    <message>
        <source>Active</source>
        <translation>Activo</translation>
    </message>
    <message>
        <source>What becomes of a call if the script fails, if not what its own on_failure says</source>
        <translation>Qué pasa con una llamada si el script falla, en lugar de lo que indica su propio on_failure</translation>
    </message>
    <message>
        <source>On failure</source>
        <translation>Si falla</translation>
    </message>
    <message>
        <source>Write each of its steps to the log</source>
        <translation>Escribir cada uno de sus pasos en el registro</translation>
    </message>
    <message>
        <source>Trace</source>
        <translation>Traza</translation>
    </message>
    <message>
        <source>The Lua text</source>
        <translation>El código Lua</translation>
    </message>
    <message>
        <source>Lua text</source>
        <translation>Código Lua</translation>
    </message>
    <message>
        <source>Prefix entries</source>
        <translation>Entradas de prefijos</translation>
    </message>
    <message>
        <source>One more prefix of a list, for lists that are long or give scripts a value.</source>
        <translation>Un prefijo más de una lista, para las que son largas o dan un valor a los scripts.</translation>
    </message>
    <message>
        <source>The prefix list</source>
        <translation>La lista de prefijos</translation>
    </message>
    <message>
        <source>List</source>
        <translation>Lista</translation>
    </message>
    <message>
        <source>What a script gets for a number that begins with it</source>
        <translation>Lo que obtiene un script para un número que empieza por él</translation>
    </message>
    <message>
        <source>Trunk group number or name, as the switch signals it</source>
        <translation>Número o nombre del grupo troncal, tal como lo señaliza la central</translation>
    </message>
    <message>
        <source>The country whose way of dialling it uses, if not the site&apos;s</source>
        <translation>El país cuya forma de marcar usa, si no es el del sitio</translation>
    </message>
    <message>
        <source>Digits that it sends before each called number; they tell apart trunk groups of one source</source>
        <translation>Dígitos que envía delante de cada número llamado; distinguen los grupos troncales de un mismo origen</translation>
    </message>
    <message>
        <source>Tech prefix</source>
        <translation>Prefijo técnico</translation>
    </message>
    <message>
        <source>SIP headers to take the caller from, in order, if not from, p-asserted-identity, remote-party-id</source>
        <translation>Cabeceras SIP de las que se toma el llamante, en orden, si no son from, p-asserted-identity, remote-party-id</translation>
    </message>
    <message>
        <source>Caller from</source>
        <translation>Origen del llamante</translation>
    </message>
    <message>
        <source>Host in the SIP contact, or several gateways in the order to try them</source>
        <translation>Equipo del contacto SIP, o varias pasarelas en el orden en que se prueban</translation>
    </message>
    <message>
        <source>The country whose national format it takes, if not the site&apos;s</source>
        <translation>El país cuyo formato nacional acepta, si no es el del sitio</translation>
    </message>
    <message>
        <source>Send OPTIONS to each gateway, and drop the carrier while none answers</source>
        <translation>Enviar OPTIONS a cada pasarela y descartar el proveedor mientras ninguna responda</translation>
    </message>
</context>
<context>
    <name>ImportWizard</name>
    <message>
        <source>Import rates</source>
        <translation>Importar tarifas</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>1. File</source>
        <translation>1. Archivo</translation>
    </message>
    <message>
        <source>2. Columns</source>
        <translation>2. Columnas</translation>
    </message>
    <message>
        <source>3. Review</source>
        <translation>3. Comprobación</translation>
    </message>
    <message>
        <source>%1, replacing the rates of %2</source>
        <translation>%1, que reemplaza las tarifas de %2</translation>
    </message>
    <message>
        <source>%1, for %2</source>
        <translation>%1, para %2</translation>
    </message>
    <message>
        <source>Your pending edits stay pending, and the import does not see them. If it needs one, such as a new carrier or exchange rate, commit them first.</source>
        <translation>Sus cambios pendientes siguen pendientes y la importación no los ve. Si necesita alguno, como un proveedor o un tipo de cambio nuevo, confírmelos antes.</translation>
    </message>
    <message>
        <source>&amp;Try again</source>
        <translation>&amp;Reintentar</translation>
    </message>
    <message>
        <source>&amp;Commit</source>
        <translation>&amp;Confirmar</translation>
    </message>
    <message>
        <source>&amp;Next</source>
        <translation>&amp;Siguiente</translation>
    </message>
    <message>
        <source>The connection was lost. The history on the Changes page tells whether the import was committed.</source>
        <translation>Se perdió la conexión. El historial de la página Cambios indica si la importación se confirmó.</translation>
    </message>
    <message>
        <source>Reading the file…</source>
        <translation>Leyendo el archivo…</translation>
    </message>
    <message>
        <source>Working out the effect…</source>
        <translation>Calculando el efecto…</translation>
    </message>
    <message>
        <source>The file or the deck has changed, so nothing was committed. Review the new figures.</source>
        <translation>El archivo o el tarifario ha cambiado, así que no se confirmó nada. Revise las nuevas cifras.</translation>
    </message>
    <message>
        <source>Importing…</source>
        <translation>Importando…</translation>
    </message>
    <message>
        <source>Rows imported into deck %1: %2</source>
        <translation>Filas importadas en el tarifario %1: %2</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>&amp;Atrás</translation>
    </message>
</context>
<context>
    <name>JobStrip</name>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Cancelado.</translation>
    </message>
    <message>
        <source>Transferring the file…</source>
        <translation>Transfiriendo el archivo…</translation>
    </message>
</context>
<context>
    <name>LadderView</name>
    <message>
        <source>Paste an INVITE, or catch a live call, to see its messages.</source>
        <translation>Pegue un INVITE o capture una llamada en vivo para ver sus mensajes.</translation>
    </message>
</context>
<context>
    <name>LayoutStep</name>
    <message>
        <source>No rows have been read from the file.</source>
        <translation>No se ha leído ninguna fila del archivo.</translation>
    </message>
    <message>
        <source>Detect the columns again</source>
        <translation>Volver a detectar las columnas</translation>
    </message>
    <message>
        <source>Reading the file</source>
        <translation>Lectura del archivo</translation>
    </message>
    <message>
        <source>Changing the deck</source>
        <translation>Cambio del tarifario</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Hoja</translation>
    </message>
    <message>
        <source>Country code</source>
        <translation>Código de país</translation>
    </message>
    <message>
        <source>Such as 1, or none</source>
        <translation>Como 1, o none</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Moneda</translation>
    </message>
    <message>
        <source>If the file names none</source>
        <translation>Si el archivo no la indica</translation>
    </message>
    <message>
        <source>Date order</source>
        <translation>Orden de fecha</translation>
    </message>
    <message>
        <source>Month, day, year</source>
        <translation>Mes, día, año</translation>
    </message>
    <message>
        <source>Day, month, year</source>
        <translation>Día, mes, año</translation>
    </message>
    <message>
        <source>Year, month, day</source>
        <translation>Año, mes, día</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>Zona horaria</translation>
    </message>
    <message>
        <source>Decimal sign</source>
        <translation>Signo decimal</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punto</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Coma</translation>
    </message>
    <message>
        <source>Zero rates</source>
        <translation>Tarifas a cero</translation>
    </message>
    <message>
        <source>Stop if most are zero</source>
        <translation>Parar si la mayoría son cero</translation>
    </message>
    <message>
        <source>They are meant</source>
        <translation>Son intencionadas</translation>
    </message>
    <message>
        <source>Other prefixes</source>
        <translation>Otros prefijos</translation>
    </message>
    <message>
        <source>Keep them (merge)</source>
        <translation>Conservar (combinar)</translation>
    </message>
    <message>
        <source>Withdraw them (replace)</source>
        <translation>Retirar (reemplazar)</translation>
    </message>
    <message>
        <source>Not before</source>
        <translation>No antes de</translation>
    </message>
    <message>
        <source>Now, or 2027-01-05T09:00Z</source>
        <translation>Ahora, o 2027-01-05T09:00Z</translation>
    </message>
    <message>
        <source>Automatic: %1</source>
        <translation>Automática: %1</translation>
    </message>
    <message>
        <source>The headings are on line %1.</source>
        <translation>Los encabezados están en la línea %1.</translation>
    </message>
    <message>
        <source>The file has no headings.</source>
        <translation>El archivo no tiene encabezados.</translation>
    </message>
    <message>
        <source>Check what each column is taken for.</source>
        <translation>Compruebe cómo se interpreta cada columna.</translation>
    </message>
</context>
<context>
    <name>MainWindow</name>
    <message>
        <source>The desktop console of slcr.</source>
        <translation>La consola de escritorio de slcr.</translation>
    </message>
    <message>
        <source>The configuration file of an engine on this host.</source>
        <translation>El archivo de configuración de un motor de este equipo.</translation>
    </message>
    <message>
        <source>&amp;Connect…</source>
        <translation>&amp;Conectar…</translation>
    </message>
    <message>
        <source>Your pending edits stay pending, also on another engine. Review them before you commit.</source>
        <translation>Sus ediciones siguen pendientes, también en otro motor. Revíselas antes de confirmar.</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>&amp;Disconnect</source>
        <translation>&amp;Desconectar</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>&amp;Actions</source>
        <translation>A&amp;cciones</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>&amp;About slcr</source>
        <translation>&amp;Acerca de slcr</translation>
    </message>
    <message>
        <source>The desktop console of slcr %1, a least-cost-routing server.

It uses Qt, and QCustomPlot under the GNU GPL, version 3 or later.</source>
        <translation>La consola de escritorio de slcr %1, un servidor de encaminamiento por menor coste.

Usa Qt, y QCustomPlot bajo la GNU GPL, versión 3 o posterior.</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>&amp;Dark theme</source>
        <translation>Tema &amp;oscuro</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>El del sistema</translation>
    </message>
    <message>
        <source>The language changes the next time that the console starts.</source>
        <translation>El idioma cambiará la próxima vez que se abra la consola.</translation>
    </message>
    <message>
        <source>There are pending edits. Quit and lose them?</source>
        <translation>Hay ediciones pendientes. ¿Salir y perderlas?</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Salir</translation>
    </message>
    <message>
        <source>These scripts have unsaved text, which quitting loses: %1.</source>
        <translation>Estos scripts tienen texto sin guardar, que se pierde al salir: %1.</translation>
    </message>
</context>
<context>
    <name>NewScriptDialog</name>
    <message>
        <source>New script</source>
        <translation>Nuevo script</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>Id</translation>
    </message>
    <message>
        <source>Start from</source>
        <translation>Partir de</translation>
    </message>
    <message>
        <source>A blank script</source>
        <translation>Un script en blanco</translation>
    </message>
    <message>
        <source>Example: block callers in a list</source>
        <translation>Ejemplo: bloquear a los llamantes de una lista</translation>
    </message>
    <message>
        <source>Example: limit each customer&apos;s calls a second</source>
        <translation>Ejemplo: limitar las llamadas por segundo de cada cliente</translation>
    </message>
    <message>
        <source>Example: brake bursts of costly calls</source>
        <translation>Ejemplo: frenar las ráfagas de llamadas caras</translation>
    </message>
    <message>
        <source>Example: translate toll-free numbers</source>
        <translation>Ejemplo: traducir números gratuitos</translation>
    </message>
    <message>
        <source>A file</source>
        <translation>Un archivo</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Archivo</translation>
    </message>
    <message>
        <source>Lua scripts (*.lua);;All files (*)</source>
        <translation>Scripts de Lua (*.lua);;Todos los archivos (*)</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Create</source>
        <translation>Crear</translation>
    </message>
    <message>
        <source>Give the script an id.</source>
        <translation>Indique un id para el script.</translation>
    </message>
    <message>
        <source>There is a script %1 already.</source>
        <translation>Ya existe un script %1.</translation>
    </message>
</context>
<context>
    <name>NodeTable</name>
    <message>
        <source>State</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Activo</translation>
    </message>
    <message>
        <source>Draining</source>
        <translation>Drenando</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>Detenido</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Caído</translation>
    </message>
    <message>
        <source>%1 (connected)</source>
        <translation>%1 (conectado)</translation>
    </message>
    <message>
        <source>Lag</source>
        <translation>Retraso</translation>
    </message>
    <message>
        <source>Node</source>
        <translation>Nodo</translation>
    </message>
    <message>
        <source>Revision</source>
        <translation>Revisión</translation>
    </message>
    <message>
        <source>Queries/s</source>
        <translation>Consultas/s</translation>
    </message>
    <message>
        <source>Trend</source>
        <translation>Tendencia</translation>
    </message>
    <message>
        <source>CPU</source>
        <translation>CPU</translation>
    </message>
    <message>
        <source>Unshipped</source>
        <translation>Sin enviar</translation>
    </message>
    <message>
        <source>Services</source>
        <translation>Servicios</translation>
    </message>
    <message>
        <source>SIP</source>
        <translation>SIP</translation>
    </message>
    <message>
        <source>Management</source>
        <translation>Gestión</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Versión</translation>
    </message>
    <message>
        <source>Last seen (UTC)</source>
        <translation>Última vez (UTC)</translation>
    </message>
</context>
<context>
    <name>OfferCharts</name>
    <message>
        <source>Cost per minute</source>
        <translation>Coste por minuto</translation>
    </message>
    <message>
        <source>Calls answered</source>
        <translation>Llamadas contestadas</translation>
    </message>
    <message>
        <source>Answered by the selected carrier, %</source>
        <translation>Contestadas por el seleccionado, %</translation>
    </message>
    <message>
        <source>There are no carriers to compare.</source>
        <translation>No hay proveedores que comparar.</translation>
    </message>
    <message>
        <source>None of these carriers has a price.</source>
        <translation>Ninguno de estos proveedores tiene precio.</translation>
    </message>
    <message>
        <source>No recent calls to this destination have been reported. Import a switch&apos;s CDRs to see them here.</source>
        <translation>No se han notificado llamadas recientes a este destino. Importe los CDR de un conmutador para verlas aquí.</translation>
    </message>
</context>
<context>
    <name>OptionForm</name>
    <message>
        <source>Type a path, or browse with %1</source>
        <translation>Escriba una ruta o examine con %1</translation>
    </message>
</context>
<context>
    <name>OverviewPage</name>
    <message>
        <source>Overview</source>
        <translation>Resumen</translation>
    </message>
    <message>
        <source>Queries</source>
        <translation>Consultas</translation>
    </message>
    <message>
        <source>Queries per second</source>
        <translation>Consultas por segundo</translation>
    </message>
    <message>
        <source>No route</source>
        <translation>Sin ruta</translation>
    </message>
    <message>
        <source>No route, %</source>
        <translation>Sin ruta, %</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>Mediana</translation>
    </message>
    <message>
        <source>99th</source>
        <translation>P99</translation>
    </message>
    <message>
        <source>Latency, µs</source>
        <translation>Latencia, µs</translation>
    </message>
    <message>
        <source>Routing</source>
        <translation>Encaminamiento</translation>
    </message>
    <message>
        <source>Calls with no route</source>
        <translation>Llamadas sin ruta</translation>
    </message>
    <message>
        <source>Median latency</source>
        <translation>Latencia mediana</translation>
    </message>
    <message>
        <source>First carrier, last minute</source>
        <translation>Primer proveedor, último minuto</translation>
    </message>
    <message>
        <source>Customer, last minute</source>
        <translation>Cliente, último minuto</translation>
    </message>
    <message>
        <source>Jurisdiction, last minute</source>
        <translation>Jurisdicción, último minuto</translation>
    </message>
    <message>
        <source>No calls in the last minute.</source>
        <translation>No hubo llamadas en el último minuto.</translation>
    </message>
    <message>
        <source>No alarm is open.</source>
        <translation>No hay alarmas abiertas.</translation>
    </message>
    <message>
        <source>Open alarms</source>
        <translation>Alarmas abiertas</translation>
    </message>
    <message>
        <source>%1 since the start</source>
        <translation>%1 desde el arranque</translation>
    </message>
    <message>
        <source>99th percentile: %1</source>
        <translation>Percentil 99: %1</translation>
    </message>
    <message>
        <source>No calls just now</source>
        <translation>No hay llamadas ahora</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Sin datos</translation>
    </message>
    <message>
        <source>Not connected to an engine</source>
        <translation>Sin conexión con un motor</translation>
    </message>
    <message>
        <source>Needs attention</source>
        <translation>Requiere atención</translation>
    </message>
    <message>
        <source>Open error alarms: %1</source>
        <translation>Alarmas de error abiertas: %1</translation>
    </message>
    <message>
        <source>Draining</source>
        <translation>Drenando</translation>
    </message>
    <message>
        <source>Switches are told to go elsewhere</source>
        <translation>Las centrales son enviadas a otro sitio</translation>
    </message>
    <message>
        <source>Degraded</source>
        <translation>Degradado</translation>
    </message>
    <message>
        <source>Many calls get no route</source>
        <translation>Muchas llamadas quedan sin ruta</translation>
    </message>
    <message>
        <source>Healthy</source>
        <translation>Correcto</translation>
    </message>
    <message>
        <source>Open warnings: %1</source>
        <translation>Advertencias abiertas: %1</translation>
    </message>
    <message>
        <source>No customer has had a call in the last minute.</source>
        <translation>Ningún cliente ha tenido llamadas en el último minuto.</translation>
    </message>
</context>
<context>
    <name>PipelineView</name>
    <message>
        <source>Not reached</source>
        <translation>No se llegó aquí</translation>
    </message>
    <message>
        <source>No carrier is dropped</source>
        <translation>No se descarta ningún proveedor</translation>
    </message>
    <message>
        <source>%1 is left out</source>
        <translation>%1 queda fuera</translation>
    </message>
</context>
<context>
    <name>PreviewModel</name>
    <message>
        <source>Line</source>
        <translation>Línea</translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation>Columna %1</translation>
    </message>
</context>
<context>
    <name>ProvisioningPage</name>
    <message>
        <source>Provisioning</source>
        <translation>Provisión</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabla</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Registro</translation>
    </message>
    <message>
        <source>Search every field</source>
        <translation>Buscar en todos los campos</translation>
    </message>
    <message>
        <source>Records: %1</source>
        <translation>Registros: %1</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>Sort by this column</source>
        <translation>Ordenar por esta columna</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nuevo</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Eliminar</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importar…</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportar…</translation>
    </message>
    <message>
        <source>Add to pending changes</source>
        <translation>Añadir a los pendientes</translation>
    </message>
    <message>
        <source>Revert</source>
        <translation>Revertir</translation>
    </message>
    <message>
        <source>Nothing uses this record.</source>
        <translation>Nada usa este registro.</translation>
    </message>
    <message>
        <source>Used by</source>
        <translation>Usado por</translation>
    </message>
    <message>
        <source>This table is empty. Choose New to add a record, or Import to load a CSV file.</source>
        <translation>Esta tabla está vacía. Elija Nuevo para añadir un registro, o Importar para cargar un archivo CSV.</translation>
    </message>
    <message>
        <source>No record matches the search.</source>
        <translation>Ningún registro coincide con la búsqueda.</translation>
    </message>
    <message>
        <source>Select at most %1 rows, or import a CSV file.</source>
        <translation>Seleccione como mucho %1 filas, o importe un archivo CSV.</translation>
    </message>
    <message>
        <source>New record</source>
        <translation>Nuevo registro</translation>
    </message>
    <message>
        <source>Select a record</source>
        <translation>Seleccione un registro</translation>
    </message>
    <message>
        <source>Records selected: %1</source>
        <translation>Registros seleccionados: %1</translation>
    </message>
    <message>
        <source>Added to the pending changes. Commit them on the Changes page.</source>
        <translation>Añadido a los cambios pendientes. Confírmelos en la página Cambios.</translation>
    </message>
    <message>
        <source>Reading %1…</source>
        <translation>Leyendo %1…</translation>
    </message>
    <message>
        <source>Rows added to the pending changes: %1</source>
        <translation>Filas añadidas a los cambios pendientes: %1</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importar</translation>
    </message>
    <message>
        <source>Nothing was imported. Errors: %1</source>
        <translation>No se importó nada. Errores: %1</translation>
    </message>
    <message>
        <source>Choose a table</source>
        <translation>Elegir una tabla</translation>
    </message>
    <message>
        <source>This table is empty. Only an import fills it.</source>
        <translation>Esta tabla está vacía. Solo se llena con una importación.</translation>
    </message>
    <message>
        <source>Show empty columns</source>
        <translation>Mostrar columnas vacías</translation>
    </message>
</context>
<context>
    <name>RateColumns</name>
    <message>
        <source>Listed in the tier</source>
        <translation>Figura en el nivel</translation>
    </message>
    <message>
        <source>%1 from %2</source>
        <translation>%1 desde %2</translation>
    </message>
    <message>
        <source>Until %1</source>
        <translation>Hasta %1</translation>
    </message>
    <message>
        <source>Carrier</source>
        <translation>Proveedor</translation>
    </message>
    <message>
        <source>Prefix</source>
        <translation>Prefijo</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Coste</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Tarifa</translation>
    </message>
    <message>
        <source>Billing</source>
        <translation>Fracción</translation>
    </message>
    <message>
        <source>Fee</source>
        <translation>Cargo</translation>
    </message>
    <message>
        <source>Calls</source>
        <translation>Llamadas</translation>
    </message>
    <message>
        <source>ASR %</source>
        <translation>ASR %</translation>
    </message>
    <message>
        <source>PDD s</source>
        <translation>PDD s</translation>
    </message>
    <message>
        <source>ACD s</source>
        <translation>ACD s</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notas</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Moneda</translation>
    </message>
    <message>
        <source>Effective</source>
        <translation>Vigente desde</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>Hasta</translation>
    </message>
    <message>
        <source>Intrastate</source>
        <translation>Intraestatal</translation>
    </message>
    <message>
        <source>Indeterminate</source>
        <translation>Indeterminada</translation>
    </message>
    <message>
        <source>Local</source>
        <translation>Local</translation>
    </message>
    <message>
        <source>Time band</source>
        <translation>Franja horaria</translation>
    </message>
</context>
<context>
    <name>RatesPage</name>
    <message>
        <source>Rates</source>
        <translation>Tarifas</translation>
    </message>
    <message>
        <source>Compare carriers</source>
        <translation>Comparar proveedores</translation>
    </message>
    <message>
        <source>Decks</source>
        <translation>Tarifarios</translation>
    </message>
    <message>
        <source>Save these rates…</source>
        <translation>Guardar estas tarifas…</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>Import rates…</source>
        <translation>Importar tarifas…</translation>
    </message>
    <message>
        <source>Import CGRateS…</source>
        <translation>Importar CGRateS…</translation>
    </message>
    <message>
        <source>Import switch CDRs…</source>
        <translation>Importar CDR de conmutador…</translation>
    </message>
    <message>
        <source>Export a tier…</source>
        <translation>Exportar un nivel…</translation>
    </message>
</context>
<context>
    <name>RecordForm</name>
    <message>
        <source>Not set</source>
        <translation>Sin valor</translation>
    </message>
    <message>
        <source>Unchanged</source>
        <translation>Sin cambios</translation>
    </message>
    <message>
        <source>Several values</source>
        <translation>Varios valores</translation>
    </message>
    <message>
        <source>This field is required.</source>
        <translation>Este campo es obligatorio.</translation>
    </message>
</context>
<context>
    <name>ReviewStep</name>
    <message>
        <source>Rises</source>
        <translation>Sube</translation>
    </message>
    <message>
        <source>Falls</source>
        <translation>Baja</translation>
    </message>
    <message>
        <source>Appears</source>
        <translation>Aparece</translation>
    </message>
    <message>
        <source>Vanishes</source>
        <translation>Desaparece</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>Leídas</translation>
    </message>
    <message>
        <source>Kept</source>
        <translation>Aceptadas</translation>
    </message>
    <message>
        <source>Refused</source>
        <translation>Rechazadas</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Línea</translation>
    </message>
    <message>
        <source>Why it is left out</source>
        <translation>Por qué se omite</translation>
    </message>
    <message>
        <source>Every kind of change</source>
        <translation>Todos los tipos de cambio de precio</translation>
    </message>
    <message>
        <source>Unchanged</source>
        <translation>Sin cambios</translation>
    </message>
    <message>
        <source>No call was replayed.</source>
        <translation>No se reprodujo ninguna llamada.</translation>
    </message>
    <message>
        <source>No call changes its first carrier.</source>
        <translation>Ninguna llamada cambia de primer proveedor.</translation>
    </message>
    <message>
        <source>Price changes</source>
        <translation>Cambios de precio</translation>
    </message>
    <message>
        <source>Refused rows</source>
        <translation>Filas rechazadas</translation>
    </message>
    <message>
        <source>No row is refused.</source>
        <translation>No se rechaza ninguna fila.</translation>
    </message>
    <message>
        <source>Effect on recorded calls</source>
        <translation>Efecto en las llamadas registradas</translation>
    </message>
    <message>
        <source>Rows of the file</source>
        <translation>Filas del archivo</translation>
    </message>
    <message>
        <source>Prices, by prefix</source>
        <translation>Precios, por prefijo</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Cambio</translation>
    </message>
    <message>
        <source>Prefix</source>
        <translation>Prefijo</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Effective</source>
        <translation>Vigente desde</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Antes</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Después</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Diferencia</translation>
    </message>
    <message>
        <source>The largest %1 of %2</source>
        <translation>Los %1 mayores de %2</translation>
    </message>
    <message>
        <source>The dry run has not finished.</source>
        <translation>La simulación no ha terminado.</translation>
    </message>
    <message>
        <source>No price changes in this way.</source>
        <translation>Ningún precio cambia de esta forma.</translation>
    </message>
    <message>
        <source>No recorded call of this period has a cost both before and after.</source>
        <translation>Ninguna llamada registrada en este periodo tiene coste tanto antes como después.</translation>
    </message>
    <message>
        <source>The engine keeps no CDRs, so the effect on calls is not known.</source>
        <translation>El motor no guarda CDR, así que se desconoce el efecto en las llamadas.</translation>
    </message>
    <message>
        <source>The effect on recorded calls appears here.</source>
        <translation>Aquí aparece el efecto en las llamadas registradas.</translation>
    </message>
    <message>
        <source>The mean cost per minute goes from %1 to %2. Calls compared: %3.</source>
        <translation>El coste medio por minuto pasa de %1 a %2. Llamadas comparadas: %3.</translation>
    </message>
    <message>
        <source>Calls that lose their route: %1.</source>
        <translation>Llamadas que pierden su ruta: %1.</translation>
    </message>
    <message>
        <source>The mean cost per minute stays at %1. Calls compared: %2.</source>
        <translation>El coste medio por minuto se mantiene en %1. Llamadas comparadas: %2.</translation>
    </message>
</context>
<context>
    <name>RoleStrip</name>
    <message>
        <source>Skip</source>
        <translation>Omitir</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Prefix</source>
        <translation>Prefijo</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Tarifa</translation>
    </message>
    <message>
        <source>Interstate</source>
        <translation>Interestatal</translation>
    </message>
    <message>
        <source>Intrastate</source>
        <translation>Intraestatal</translation>
    </message>
    <message>
        <source>Indeterminate</source>
        <translation>Indeterminada</translation>
    </message>
    <message>
        <source>Local</source>
        <translation>Local</translation>
    </message>
    <message>
        <source>Effective</source>
        <translation>Vigente desde</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>Hasta</translation>
    </message>
    <message>
        <source>Increment</source>
        <translation>Incremento</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>Mínimo</translation>
    </message>
    <message>
        <source>Connect fee</source>
        <translation>Cargo de conexión</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Moneda</translation>
    </message>
    <message>
        <source>Blocked</source>
        <translation>Bloqueada</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Role of column %1</source>
        <translation>Función de la columna %1</translation>
    </message>
</context>
<context>
    <name>RoutesPage</name>
    <message>
        <source>Default</source>
        <translation>Por defecto</translation>
    </message>
    <message>
        <source>Routes</source>
        <translation>Rutas</translation>
    </message>
    <message>
        <source>Tier</source>
        <translation>Nivel</translation>
    </message>
    <message>
        <source>Inherits</source>
        <translation>Hereda</translation>
    </message>
    <message>
        <source>Country</source>
        <translation>País</translation>
    </message>
    <message>
        <source>Own</source>
        <translation>Propios</translation>
    </message>
    <message>
        <source>Inherited</source>
        <translation>Hered.</translation>
    </message>
    <message>
        <source>There are no tiers. Add one on the Provisioning page.</source>
        <translation>No hay niveles. Añada uno en la página Provisión.</translation>
    </message>
    <message>
        <source>This tier has no codes.</source>
        <translation>Este nivel no tiene códigos.</translation>
    </message>
    <message>
        <source>Choose a tier and a country. New codes are added on the Provisioning page.</source>
        <translation>Elija un nivel y un país. Los códigos nuevos se añaden en la página Provisión.</translation>
    </message>
    <message>
        <source>Find the code that a number matches in this tier</source>
        <translation>Buscar el código que corresponde a un número en este nivel</translation>
    </message>
    <message>
        <source>Find a number</source>
        <translation>Buscar un número</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Código</translation>
    </message>
    <message>
        <source>Inherited from</source>
        <translation>Heredado de</translation>
    </message>
    <message>
        <source>Carriers in order, with cost per minute</source>
        <translation>Proveedores en orden, con su coste por minuto</translation>
    </message>
    <message>
        <source>Move up</source>
        <translation>Subir</translation>
    </message>
    <message>
        <source>Move down</source>
        <translation>Bajar</translation>
    </message>
    <message>
        <source>Remove the carrier</source>
        <translation>Quitar el proveedor</translation>
    </message>
    <message>
        <source>Add the carrier, or set its cost</source>
        <translation>Añadir el proveedor o fijar su coste</translation>
    </message>
    <message>
        <source>Carrier</source>
        <translation>Proveedor</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Coste</translation>
    </message>
    <message>
        <source>Select a code</source>
        <translation>Seleccione un código</translation>
    </message>
    <message>
        <source>Inherited from %1. Changing it gives %2 a list of its own, which also hides longer inherited codes.</source>
        <translation>Heredado de %1. Al cambiarlo, %2 tendrá una lista propia, que además oculta los códigos heredados más largos.</translation>
    </message>
    <message>
        <source>Drag a carrier to reorder the list. Changes stay pending until you commit them.</source>
        <translation>Arrastre un proveedor para reordenar la lista. Los cambios quedan pendientes hasta que los confirme.</translation>
    </message>
    <message>
        <source>That is not a telephone number.</source>
        <translation>Eso no es un número de teléfono.</translation>
    </message>
    <message>
        <source>No code matches it.</source>
        <translation>Ningún código coincide.</translation>
    </message>
    <message>
        <source>A cost is an amount per minute, such as 0.0045.</source>
        <translation>Un coste es un importe por minuto, como 0.0045.</translation>
    </message>
    <message>
        <source>This tier&apos;s lists come from the decks of %1, cheapest first. A code that is listed here overrides them. The Rates page compares their prices.</source>
        <translation>Las listas de este nivel salen de los tarifarios de %1, del más barato al más caro. Un código que figure aquí prevalece sobre ellos. La página Tarifas compara sus precios.</translation>
    </message>
    <message>
        <source>No code matches it, so the decks price it.</source>
        <translation>Ningún código coincide, así que se usan los tarifarios.</translation>
    </message>
</context>
<context>
    <name>ScriptFiles</name>
    <message>
        <source>Cannot read %1: %2</source>
        <translation>No se puede leer %1: %2</translation>
    </message>
    <message>
        <source>%1 is too large: a script may have %2 bytes.</source>
        <translation>%1 es demasiado grande: un script puede tener %2 bytes.</translation>
    </message>
    <message>
        <source>%1 is empty.</source>
        <translation>%1 está vacío.</translation>
    </message>
    <message>
        <source>Cannot write %1: %2</source>
        <translation>No se puede escribir %1: %2</translation>
    </message>
</context>
<context>
    <name>ScriptList</name>
    <message>
        <source>Failures</source>
        <translation>Fallos</translation>
    </message>
    <message>
        <source>Script</source>
        <translation>Script</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Versión</translation>
    </message>
    <message>
        <source>Active</source>
        <translation>Activo</translation>
    </message>
    <message>
        <source>Calls</source>
        <translation>Llamadas</translation>
    </message>
    <message>
        <source>Mean time</source>
        <translation>Tiempo medio</translation>
    </message>
    <message>
        <source>Last failure</source>
        <translation>Último fallo</translation>
    </message>
    <message>
        <source>There are no scripts. A new one can start from an example.</source>
        <translation>No hay scripts. Uno nuevo puede partir de un ejemplo.</translation>
    </message>
</context>
<context>
    <name>ScriptTrials</name>
    <message>
        <source>The connection to the engine was lost.</source>
        <translation>Se perdió la conexión con el motor.</translation>
    </message>
</context>
<context>
    <name>ScriptsPage</name>
    <message>
        <source>Scripts</source>
        <translation>Scripts</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nuevo</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Eliminar</translation>
    </message>
    <message>
        <source>Active</source>
        <translation>Activo</translation>
    </message>
    <message>
        <source>Log its steps</source>
        <translation>Registrar sus pasos</translation>
    </message>
    <message>
        <source>On failure</source>
        <translation>Si falla</translation>
    </message>
    <message>
        <source>If it fails, route without it</source>
        <translation>Si falla, enrutar sin él</translation>
    </message>
    <message>
        <source>If it fails, reject the call</source>
        <translation>Si falla, rechazar la llamada</translation>
    </message>
    <message>
        <source>Do as its on_failure says</source>
        <translation>Según su on_failure</translation>
    </message>
    <message>
        <source>Add to pending changes</source>
        <translation>Añadir a los pendientes</translation>
    </message>
    <message>
        <source>Revert</source>
        <translation>Revertir</translation>
    </message>
    <message>
        <source>Open a file</source>
        <translation>Abrir un archivo</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Make a test call</source>
        <translation>Probar la llamada</translation>
    </message>
    <message>
        <source>Test call</source>
        <translation>Llamada de prueba</translation>
    </message>
    <message>
        <source>The change is pending until you commit.</source>
        <translation>El cambio queda pendiente hasta que lo confirme.</translation>
    </message>
    <message>
        <source>Delete script %1, and lose its unsaved text?</source>
        <translation>¿Eliminar el script %1 y perder su texto sin guardar?</translation>
    </message>
    <message>
        <source>Delete script %1?</source>
        <translation>¿Eliminar el script %1?</translation>
    </message>
    <message>
        <source>Lose the unsaved text of script %1?</source>
        <translation>¿Descartar el texto sin guardar del script %1?</translation>
    </message>
    <message>
        <source>Lose it</source>
        <translation>Descartar</translation>
    </message>
    <message>
        <source>The script is written to %1.</source>
        <translation>El script se ha escrito en %1.</translation>
    </message>
</context>
<context>
    <name>SourceStep</name>
    <message>
        <source>File</source>
        <translation>Archivo</translation>
    </message>
    <message>
        <source>Price lists (*.csv *.tsv *.txt *.xlsx);;All files (*)</source>
        <translation>Listas de precios (*.csv *.tsv *.txt *.xlsx);;Todos los archivos (*)</translation>
    </message>
    <message>
        <source>It holds</source>
        <translation>Contiene</translation>
    </message>
    <message>
        <source>What a carrier charges</source>
        <translation>Lo que cobra un proveedor</translation>
    </message>
    <message>
        <source>What a customer pays</source>
        <translation>Lo que paga un cliente</translation>
    </message>
    <message>
        <source>The rates of a deck, by its id</source>
        <translation>Las tarifas de un tarifario, por su id</translation>
    </message>
    <message>
        <source>Carrier</source>
        <translation>Proveedor</translation>
    </message>
    <message>
        <source>Rating category</source>
        <translation>Categoría de tarifa</translation>
    </message>
    <message>
        <source>Only for a deck that LCR rules choose</source>
        <translation>Solo para un tarifario que eligen las reglas LCR</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>Cliente</translation>
    </message>
    <message>
        <source>Deck</source>
        <translation>Tarifario</translation>
    </message>
    <message>
        <source>Drop a CSV file or an xlsx workbook here, as the carrier sent it.
Nothing changes until you have seen its effect and committed it.</source>
        <translation>Suelte aquí un archivo CSV o un libro xlsx, tal como lo envió el proveedor.
Nada cambia hasta que haya visto su efecto y lo haya confirmado.</translation>
    </message>
    <message>
        <source>This field is required.</source>
        <translation>Este campo es obligatorio.</translation>
    </message>
</context>
<context>
    <name>StatusStrip</name>
    <message>
        <source>Revision %1</source>
        <translation>Revisión %1</translation>
    </message>
    <message>
        <source>Not connected</source>
        <translation>Sin conexión</translation>
    </message>
    <message>
        <source>Not connected to an engine.</source>
        <translation>Sin conexión con un motor.</translation>
    </message>
    <message>
        <source>The engine is not answering. Reconnecting to %1.</source>
        <translation>El motor no responde. Reconectando con %1.</translation>
    </message>
    <message>
        <source>Connecting to %1.</source>
        <translation>Conectando con %1.</translation>
    </message>
    <message>
        <source>The data shown is %1 old.</source>
        <translation>Los datos mostrados son de hace %1.</translation>
    </message>
    <message>
        <source>Your pending edits are kept.</source>
        <translation>Sus ediciones pendientes se conservan.</translation>
    </message>
</context>
<context>
    <name>TableList</name>
    <message>
        <source>Tables</source>
        <translation>Tablas</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Red</translation>
    </message>
    <message>
        <source>Routing</source>
        <translation>Encaminamiento</translation>
    </message>
    <message>
        <source>Costs</source>
        <translation>Costes</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Otras</translation>
    </message>
    <message>
        <source>Dialling</source>
        <translation>Marcación</translation>
    </message>
    <message>
        <source>Policies</source>
        <translation>Políticas</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>Líneas</translation>
    </message>
    <message>
        <source>Portability</source>
        <translation>Portabilidad</translation>
    </message>
</context>
<context>
    <name>TestCallPanel</name>
    <message>
        <source>Trunk group</source>
        <translation>Grupo troncal</translation>
    </message>
    <message>
        <source>Calling</source>
        <translation>Llamante</translation>
    </message>
    <message>
        <source>Called</source>
        <translation>Llamado</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Parámetro</translation>
    </message>
    <message>
        <source>Optional</source>
        <translation>Opcional</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Hora</translation>
    </message>
    <message>
        <source>Now, or 2027-01-05T09:00Z</source>
        <translation>Ahora, o 2027-01-05T09:00Z</translation>
    </message>
    <message>
        <source>A test call runs the text in the editor, saved or not. Live calls are not affected.</source>
        <translation>Una llamada de prueba ejecuta el texto del editor, guardado o no. No afecta a las llamadas reales.</translation>
    </message>
    <message>
        <source>Enter the called number.</source>
        <translation>Indique el número llamado.</translation>
    </message>
    <message>
        <source>The script does not load.</source>
        <translation>El script no se carga.</translation>
    </message>
    <message>
        <source>Routed to %1</source>
        <translation>Enrutada a %1</translation>
    </message>
    <message>
        <source>A script failed. %1</source>
        <translation>Falló un script. %1</translation>
    </message>
</context>
<context>
    <name>TimeChart</name>
    <message>
        <source>Export the chart as CSV…</source>
        <translation>Exportar el gráfico como CSV…</translation>
    </message>
    <message>
        <source>Cannot write %1: %2</source>
        <translation>No se puede escribir %1: %2</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Reintentar</translation>
    </message>
</context>
<context>
    <name>Trace</name>
    <message>
        <source>%1 is an emergency number, so no filter applies</source>
        <translation>%1 es un número de emergencia, así que no se aplica ningún filtro</translation>
    </message>
    <message>
        <source>The query names trunk group %1</source>
        <translation>La consulta indica el grupo troncal %1</translation>
    </message>
    <message>
        <source>Trunk group %1 lists the source %2</source>
        <translation>El grupo troncal %1 incluye el origen %2</translation>
    </message>
    <message>
        <source>The default trunk group %1 applies</source>
        <translation>Se aplica el grupo troncal predeterminado %1</translation>
    </message>
    <message>
        <source>The query identifies no trunk group, and there is no default</source>
        <translation>La consulta no identifica ningún grupo troncal y no hay uno predeterminado</translation>
    </message>
    <message>
        <source>Trunk group %1 is not defined</source>
        <translation>El grupo troncal %1 no está definido</translation>
    </message>
    <message>
        <source>Trunk group %1 does not list the source %2</source>
        <translation>El grupo troncal %1 no incluye el origen %2</translation>
    </message>
    <message>
        <source>It belongs to customer %1</source>
        <translation>Pertenece al cliente %1</translation>
    </message>
    <message>
        <source>Customer %1 is not defined, so no customer rules apply</source>
        <translation>El cliente %1 no está definido, así que no se aplican reglas de cliente</translation>
    </message>
    <message>
        <source>The called number %1 is read as +%2</source>
        <translation>El número llamado %1 se lee como +%2</translation>
    </message>
    <message>
        <source>There is no called number</source>
        <translation>No hay número llamado</translation>
    </message>
    <message>
        <source>The called number %1 is too short</source>
        <translation>El número llamado %1 es demasiado corto</translation>
    </message>
    <message>
        <source>The calling number %1 is read as %2</source>
        <translation>El número llamante %1 se lee como %2</translation>
    </message>
    <message>
        <source>There is no calling number</source>
        <translation>No hay número llamante</translation>
    </message>
    <message>
        <source>The number is ported, so the search uses the LRN +%1</source>
        <translation>El número está portado, así que la búsqueda usa el LRN +%1</translation>
    </message>
    <message>
        <source>The caller is international, which counts as %1</source>
        <translation>El llamante es internacional, lo que cuenta como jurisdicción %1</translation>
    </message>
    <message>
        <source>The numbers&apos; clusters are related, so the call is local</source>
        <translation>Las zonas de los números están relacionadas, así que la llamada es local</translation>
    </message>
    <message>
        <source>No calling plan makes the call local</source>
        <translation>Ningún plan de llamadas hace que la llamada sea local</translation>
    </message>
    <message>
        <source>The caller is absent, of the wrong length or in no area, so the jurisdiction is unknown</source>
        <translation>El llamante falta, tiene una longitud incorrecta o no está en ningún área, así que la jurisdicción es desconocida</translation>
    </message>
    <message>
        <source>Both numbers are in %1, so the call is intra-area</source>
        <translation>Ambos números están en %1, así que la llamada es intraárea</translation>
    </message>
    <message>
        <source>The caller is in %1 and the called number is not, so the call is inter-area</source>
        <translation>El llamante está en %1 y el número llamado no, así que la llamada es interárea</translation>
    </message>
    <message>
        <source>No area check is set up for this trunk group, so the call is inter-area</source>
        <translation>Este grupo troncal no comprueba el área, así que la llamada es interárea</translation>
    </message>
    <message>
        <source>The trunk group&apos;s tier for %1 calls is %2</source>
        <translation>El nivel del grupo troncal para la jurisdicción %1 es %2</translation>
    </message>
    <message>
        <source>The trunk group has no tier for %1 calls, so its main tier %2 applies</source>
        <translation>El grupo troncal no tiene nivel para la jurisdicción %1, así que se aplica su nivel principal %2</translation>
    </message>
    <message>
        <source>The trunk group has no main tier</source>
        <translation>El grupo troncal no tiene nivel principal</translation>
    </message>
    <message>
        <source>Tier %1 is not defined</source>
        <translation>El nivel %1 no está definido</translation>
    </message>
    <message>
        <source>Tier %1, country %2, code %3 lists %4</source>
        <translation>El nivel %1, país %2, código %3 lista %4</translation>
    </message>
    <message>
        <source>Tier %1 has no list for +%2</source>
        <translation>El nivel %1 no tiene lista para +%2</translation>
    </message>
    <message>
        <source>Tier %1 inherits from %2</source>
        <translation>El nivel %1 hereda de %2</translation>
    </message>
    <message>
        <source>%1 is skipped by trunk group %2</source>
        <translation>El grupo troncal %2 omite a %1</translation>
    </message>
    <message>
        <source>%1 is skipped by customer %2</source>
        <translation>El cliente %2 omite a %1</translation>
    </message>
    <message>
        <source>%1 has quality %2, below the customer&apos;s minimum of %3</source>
        <translation>%1 tiene calidad %2, por debajo del mínimo del cliente, %3</translation>
    </message>
    <message>
        <source>%1 excludes tier %2</source>
        <translation>%1 excluye el nivel %2</translation>
    </message>
    <message>
        <source>%1 is not a defined carrier</source>
        <translation>%1 no es un proveedor definido</translation>
    </message>
    <message>
        <source>%1 is out of service</source>
        <translation>%1 está fuera de servicio</translation>
    </message>
    <message>
        <source>No carrier is left, so the skip-out carrier %1 is used</source>
        <translation>No queda ningún proveedor, así que se usa el de reserva, %1</translation>
    </message>
    <message>
        <source>The skip-out carrier %1 is not defined</source>
        <translation>El proveedor de reserva %1 no está definido</translation>
    </message>
    <message>
        <source>The carriers to try are %1</source>
        <translation>Los proveedores que se probarán son %1</translation>
    </message>
    <message>
        <source>The call is not routed: %1</source>
        <translation>La llamada no se encamina: %1</translation>
    </message>
    <message>
        <source>Rule %1 applies, with the strategy %2</source>
        <translation>Se aplica la regla %1, con la estrategia %2</translation>
    </message>
    <message>
        <source>No rule applies</source>
        <translation>No se aplica ninguna regla</translation>
    </message>
    <message>
        <source>Tier %1 prices +%2 from its carriers&apos; decks</source>
        <translation>El nivel %1 tarifica +%2 con los tarifarios de sus proveedores</translation>
    </message>
    <message>
        <source>%1 has no deck to price the call from</source>
        <translation>%1 no tiene tarifario con el que tarificar la llamada</translation>
    </message>
    <message>
        <source>%1 has no rate for the number</source>
        <translation>%1 no tiene tarifa para el número</translation>
    </message>
    <message>
        <source>%1 prices prefix %2 at %3 %4 a minute</source>
        <translation>%1 cobra el prefijo %2 a %3 %4 por minuto</translation>
    </message>
    <message>
        <source>%1 blocks prefix %2</source>
        <translation>%1 bloquea el prefijo %2</translation>
    </message>
    <message>
        <source>%1 charges in %2, which has no exchange rate</source>
        <translation>%1 cobra en %2, que no tiene tipo de cambio</translation>
    </message>
    <message>
        <source>%1 does not answer probes</source>
        <translation>%1 no responde a los sondeos</translation>
    </message>
    <message>
        <source>Deck %1 sells at %2 a minute, so a carrier may cost up to %3</source>
        <translation>El tarifario %1 vende a %2 por minuto, así que un proveedor puede costar hasta %3</translation>
    </message>
    <message>
        <source>Deck %1 has no price for the call, so no margin applies</source>
        <translation>El tarifario %1 no tiene precio para la llamada, así que no se aplica margen</translation>
    </message>
    <message>
        <source>The customer&apos;s deck %1 blocks prefix %2</source>
        <translation>El tarifario %1 del cliente bloquea el prefijo %2</translation>
    </message>
    <message>
        <source>%1 costs %2, and the margin allows %3</source>
        <translation>%1 cuesta %2, y el margen permite %3</translation>
    </message>
    <message>
        <source>%1 is left out by rule %2</source>
        <translation>La regla %2 deja fuera a %1</translation>
    </message>
    <message>
        <source>%1 has %2 %3, outside the bounds of rule %4</source>
        <translation>%1 tiene %2 %3, fuera de los límites de la regla %4</translation>
    </message>
    <message>
        <source>%1 is outside the bounds, and gets this call as a test</source>
        <translation>%1 está fuera de los límites y recibe esta llamada como prueba</translation>
    </message>
    <message>
        <source>The skip-out carrier %1 is itself skipped, out of service or too dear</source>
        <translation>El proveedor de reserva %1 está a su vez omitido, fuera de servicio o es demasiado caro</translation>
    </message>
    <message>
        <source>%1 is dialled as %2, with the prefix %3</source>
        <translation>%1 se marca como %2, con el prefijo %3</translation>
    </message>
    <message>
        <source>The call is from subscriber %1</source>
        <translation>La llamada es del abonado %1</translation>
    </message>
    <message>
        <source>The subscriber is disconnected, and may call only customer support</source>
        <translation>El abonado está desconectado, y solo puede llamar a atención al cliente</translation>
    </message>
    <message>
        <source>Dial plan %1 sends this nature of address to destination %2</source>
        <translation>El plan de marcación %1 envía esta naturaleza de dirección al destino %2</translation>
    </message>
    <message>
        <source>Dial plan %1, entry %2 matches %3</source>
        <translation>En el plan de marcación %1, la entrada %2 coincide con %3</translation>
    </message>
    <message>
        <source>International dial plan %1, entry %2 matches %3</source>
        <translation>En el plan internacional %1, la entrada %2 coincide con %3</translation>
    </message>
    <message>
        <source>Dial plan %1 has no entry for %2</source>
        <translation>El plan de marcación %1 no tiene entrada para %2</translation>
    </message>
    <message>
        <source>Dial plan %1 takes no number that begins like %2 and has its length</source>
        <translation>El plan de marcación %1 no admite ningún número que empiece como %2 y tenga su longitud</translation>
    </message>
    <message>
        <source>The called number becomes %1</source>
        <translation>El número llamado pasa a ser %1</translation>
    </message>
    <message>
        <source>Destination %1 has call type %2</source>
        <translation>El destino %1 tiene el tipo de llamada %2</translation>
    </message>
    <message>
        <source>The %1 %2 is not defined</source>
        <translation>No hay definición de %1 %2</translation>
    </message>
    <message>
        <source>The call keeps being translated, and is given up</source>
        <translation>La llamada no deja de traducirse, y se abandona</translation>
    </message>
    <message>
        <source>Destination %1 takes no calls through an operator</source>
        <translation>El destino %1 no admite llamadas a través de operadora</translation>
    </message>
    <message>
        <source>Carrier %1 is selected (%2)</source>
        <translation>Se elige el proveedor %1 (%2)</translation>
    </message>
    <message>
        <source>Carrier %1 is not defined or is out of service</source>
        <translation>El proveedor %1 no está definido o está fuera de servicio</translation>
    </message>
    <message>
        <source>Carrier %1 does not take this %2 call</source>
        <translation>El proveedor %1 no admite esta llamada de tipo %2</translation>
    </message>
    <message>
        <source>Carrier %1 has no operator services</source>
        <translation>El proveedor %1 no tiene servicio de operadora</translation>
    </message>
    <message>
        <source>The subscriber has no carrier for this call type</source>
        <translation>El abonado no tiene proveedor para este tipo de llamada</translation>
    </message>
    <message>
        <source>The subscriber has no carrier, and the point of presence blocks such calls</source>
        <translation>El abonado no tiene proveedor, y el punto de presencia bloquea esas llamadas</translation>
    </message>
    <message>
        <source>The call goes to the local operator of %1</source>
        <translation>La llamada va a la operadora local de %1</translation>
    </message>
    <message>
        <source>There is no local operator to take the call</source>
        <translation>No hay operadora local que atienda la llamada</translation>
    </message>
    <message>
        <source>Service provider %1 routes the call</source>
        <translation>El prestador de servicio %1 encamina la llamada</translation>
    </message>
    <message>
        <source>The call stays on the own network, and does not go to carrier %1</source>
        <translation>La llamada se queda en la red propia, y no va al proveedor %1</translation>
    </message>
    <message>
        <source>The trunk group ignores the query&apos;s portability data</source>
        <translation>El grupo troncal ignora los datos de portabilidad de la consulta</translation>
    </message>
    <message>
        <source>A dip is due, by %1</source>
        <translation>Corresponde consultar la portabilidad, por %1</translation>
    </message>
    <message>
        <source>+%1 is ported to +%2 (%3)</source>
        <translation>+%1 está portado a +%2 (%3)</translation>
    </message>
    <message>
        <source>+%1 is not ported (%2)</source>
        <translation>+%1 no está portado (%2)</translation>
    </message>
    <message>
        <source>The portability server gave no answer for +%1</source>
        <translation>El servidor de portabilidad no respondió por +%1</translation>
    </message>
    <message>
        <source>+%1 is this switch&apos;s own routing number</source>
        <translation>+%1 es el número de encaminamiento de esta central</translation>
    </message>
    <message>
        <source>+%1 is the cluster&apos;s routing number</source>
        <translation>+%1 es el número de encaminamiento del clúster</translation>
    </message>
    <message>
        <source>Carrier %1 does its own dips, so the result is left out</source>
        <translation>El proveedor %1 hace sus propias consultas, así que se omite el resultado</translation>
    </message>
    <message>
        <source>Route guide %1 applies</source>
        <translation>Se aplica la guía de rutas %1</translation>
    </message>
    <message>
        <source>The %1 policy %2 takes the branch %3</source>
        <translation>La política %2 (%1) toma la rama %3</translation>
    </message>
    <message>
        <source>The %1 policy %2 has no branch for the call</source>
        <translation>La política %2 (%1) no tiene rama para la llamada</translation>
    </message>
    <message>
        <source>Route %1 lists %2</source>
        <translation>La ruta %1 incluye %2</translation>
    </message>
    <message>
        <source>Route %1 leads to tier %2</source>
        <translation>La ruta %1 lleva al nivel %2</translation>
    </message>
    <message>
        <source>%1 is a subscriber, served by %2</source>
        <translation>%1 es un abonado, atendido por %2</translation>
    </message>
    <message>
        <source>%1 is not assigned to a subscriber here</source>
        <translation>%1 no está asignado a ningún abonado de aquí</translation>
    </message>
    <message>
        <source>The call is not routed: %1, with cause %2</source>
        <translation>La llamada no se encamina: %1, con causa %2</translation>
    </message>
    <message>
        <source>Script %1 is not active, so it is passed over</source>
        <translation>El script %1 no está activo, así que se omite</translation>
    </message>
    <message>
        <source>Script %1, version %2, runs %3()</source>
        <translation>El script %1, versión %2, ejecuta %3()</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Script %1 fails, so the call starts again without it: %2</source>
        <translation>El script %1 falla, así que la llamada vuelve a empezar sin él: %2</translation>
    </message>
    <message>
        <source>Script %1 fails, and is marked to reject the call: %2</source>
        <translation>El script %1 falla, y está marcado para rechazar la llamada: %2</translation>
    </message>
    <message>
        <source>Script %1 rejects the call with cause %2</source>
        <translation>El script %1 rechaza la llamada con la causa %2</translation>
    </message>
    <message>
        <source>Script %1 makes the list: %2</source>
        <translation>El script %1 forma la lista: %2</translation>
    </message>
    <message>
        <source>A script has chosen tier %1</source>
        <translation>Un script ha elegido el nivel %1</translation>
    </message>
    <message>
        <source>The query names trunk group %1, which is not defined, so its source decides</source>
        <translation>La consulta indica el grupo troncal %1, que no está definido, así que decide su origen</translation>
    </message>
    <message>
        <source>Trunk group %1 lists the source %2 and has the tech prefix %3</source>
        <translation>El grupo troncal %1 incluye el origen %2 y tiene el prefijo técnico %3</translation>
    </message>
    <message>
        <source>The tech prefix %1 is removed from the called number</source>
        <translation>Se quita el prefijo técnico %1 del número llamado</translation>
    </message>
    <message>
        <source>No number of that country has the length of +%1</source>
        <translation>Ningún número de ese país tiene la longitud de +%1</translation>
    </message>
    <message>
        <source>The trunk group takes the caller from %1</source>
        <translation>El grupo troncal toma el llamante de %1</translation>
    </message>
    <message>
        <source>The routing number +%1 is no telephone number, so it matches only routes and rates made for it</source>
        <translation>El número de encaminamiento +%1 no es un número de teléfono, así que solo coincide con rutas y tarifas hechas para él</translation>
    </message>
    <message>
        <source>The LRN %1 is ignored, with its npdi, since the called number is of another country or is premium-rate</source>
        <translation>Se ignora el LRN %1, con su npdi, porque el número llamado es de otro país o de tarificación adicional</translation>
    </message>
    <message>
        <source>Neither the called number&apos;s exchange nor its area code is in one area, so the jurisdiction is unknown</source>
        <translation>Ni la central ni el código de área del número llamado están en una sola área, así que la jurisdicción es desconocida</translation>
    </message>
    <message>
        <source>The area file lacks the exchange of %1, but all of its area code is in %2</source>
        <translation>El archivo de áreas no tiene la central de %1, pero todo su código de área está en %2</translation>
    </message>
    <message>
        <source>%1 does not answer probes, but is kept: the call has no other carrier, and every probe has been failing, so the fault may be here</source>
        <translation>%1 no responde a los sondeos, pero se mantiene: la llamada no tiene otro proveedor y todos los sondeos están fallando, así que el fallo puede estar aquí</translation>
    </message>
    <message>
        <source>Gateway %2 of %1 does not answer probes</source>
        <translation>La pasarela %2 de %1 no responde a los sondeos</translation>
    </message>
</context>
<context>
    <name>TracePage</name>
    <message>
        <source>Trace</source>
        <translation>Traza</translation>
    </message>
    <message>
        <source>Time (UTC)</source>
        <translation>Hora (UTC)</translation>
    </message>
    <message>
        <source>Called</source>
        <translation>Llamado</translation>
    </message>
    <message>
        <source>Reply</source>
        <translation>Respuesta</translation>
    </message>
    <message>
        <source>Decision</source>
        <translation>Decisión</translation>
    </message>
    <message>
        <source>Messages</source>
        <translation>Mensajes</translation>
    </message>
    <message>
        <source>Enter a trunk group and numbers, paste an INVITE, or catch a live call, to see how it is routed.</source>
        <translation>Indique un grupo troncal y los números, pegue un INVITE o capture una llamada en vivo para ver cómo se encamina.</translation>
    </message>
    <message>
        <source>Trace the call</source>
        <translation>Trazar la llamada</translation>
    </message>
    <message>
        <source>Trunk group</source>
        <translation>Grupo troncal</translation>
    </message>
    <message>
        <source>Calling</source>
        <translation>Llamante</translation>
    </message>
    <message>
        <source>LRN</source>
        <translation>LRN</translation>
    </message>
    <message>
        <source>Source address</source>
        <translation>Dirección de origen</translation>
    </message>
    <message>
        <source>Optional</source>
        <translation>Opcional</translation>
    </message>
    <message>
        <source>Paste the INVITE here, from its first line on.</source>
        <translation>Pegue aquí el INVITE, desde su primera línea.</translation>
    </message>
    <message>
        <source>Numbers</source>
        <translation>Números</translation>
    </message>
    <message>
        <source>INVITE</source>
        <translation>INVITE</translation>
    </message>
    <message>
        <source>Catch</source>
        <translation>Capturar</translation>
    </message>
    <message>
        <source>Leading digits, or any</source>
        <translation>Primeros dígitos, o todas</translation>
    </message>
    <message>
        <source>Enter the first digits of a number and choose Catch. Matching calls appear here.</source>
        <translation>Escriba los primeros dígitos de un número y elija Capturar. Aquí aparecerán las llamadas que coincidan.</translation>
    </message>
    <message>
        <source>Live call %1, routed on revision %2.</source>
        <translation>Llamada en vivo %1, encaminada con la revisión %2.</translation>
    </message>
    <message>
        <source>Live calls</source>
        <translation>Llamadas en vivo</translation>
    </message>
    <message>
        <source>When it was made, the call got %1.</source>
        <translation>Cuando se hizo, la llamada recibió %1.</translation>
    </message>
    <message>
        <source>Enter the called number.</source>
        <translation>Indique el número llamado.</translation>
    </message>
    <message>
        <source>Routed on revision %1.</source>
        <translation>Encaminada con la revisión %1.</translation>
    </message>
    <message>
        <source>Routed on revision %1 with your pending edits.</source>
        <translation>Encaminada con la revisión %1 y sus ediciones pendientes.</translation>
    </message>
    <message>
        <source>Show in the route guide</source>
        <translation>Ver en la guía de rutas</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>Sin indicar</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Hora</translation>
    </message>
    <message>
        <source>Now, or 2027-01-05T09:00Z</source>
        <translation>Ahora, o 2027-01-05T09:00Z</translation>
    </message>
    <message>
        <source>Dipped (npdi)</source>
        <translation>Consultada (npdi)</translation>
    </message>
    <message>
        <source>Nature of address</source>
        <translation>Tipo de dirección</translation>
    </message>
    <message>
        <source>OLI</source>
        <translation>OLI</translation>
    </message>
    <message>
        <source>Carrier code</source>
        <translation>Cód. de proveedor</translation>
    </message>
    <message>
        <source>Circuit code</source>
        <translation>Código de circuito</translation>
    </message>
    <message>
        <source>Released with</source>
        <translation>Liberada con</translation>
    </message>
    <message>
        <source>An earlier attempt&apos;s cause</source>
        <translation>La causa de un intento anterior</translation>
    </message>
    <message>
        <source>Percent draw</source>
        <translation>Sorteo</translation>
    </message>
    <message>
        <source>1–100, or by chance</source>
        <translation>1–100, o al azar</translation>
    </message>
    <message>
        <source>More of the call</source>
        <translation>Más datos de la llamada</translation>
    </message>
</context>
<context>
    <name>TraceStage</name>
    <message>
        <source>Default</source>
        <translation>Por defecto</translation>
    </message>
    <message>
        <source>Kept: %1, dropped: %2</source>
        <translation>Quedan: %1, descartados: %2</translation>
    </message>
    <message>
        <source>Carriers&apos; decks</source>
        <translation>Tarifarios</translation>
    </message>
    <message>
        <source>Trunk group</source>
        <translation>Grupo troncal</translation>
    </message>
    <message>
        <source>Numbers</source>
        <translation>Números</translation>
    </message>
    <message>
        <source>Jurisdiction</source>
        <translation>Jurisdicción</translation>
    </message>
    <message>
        <source>Tier</source>
        <translation>Nivel</translation>
    </message>
    <message>
        <source>%1, rule %2</source>
        <translation>%1, regla %2</translation>
    </message>
    <message>
        <source>Rates</source>
        <translation>Tarifas</translation>
    </message>
    <message>
        <source>Matching code</source>
        <translation>Código coincidente</translation>
    </message>
    <message>
        <source>Filters</source>
        <translation>Filtros</translation>
    </message>
    <message>
        <source>Reply</source>
        <translation>Respuesta</translation>
    </message>
    <message>
        <source>Route %1</source>
        <translation>Ruta %1</translation>
    </message>
    <message>
        <source>Subscriber %1</source>
        <translation>Abonado %1</translation>
    </message>
    <message>
        <source>LRN %1</source>
        <translation>LRN %1</translation>
    </message>
    <message>
        <source>Not ported</source>
        <translation>No portado</translation>
    </message>
    <message>
        <source>No answer</source>
        <translation>Sin respuesta</translation>
    </message>
    <message>
        <source>Dial plan</source>
        <translation>Plan de marcación</translation>
    </message>
    <message>
        <source>Carrier selection</source>
        <translation>Elección de proveedor</translation>
    </message>
    <message>
        <source>Portability</source>
        <translation>Portabilidad</translation>
    </message>
    <message>
        <source>Policies and route</source>
        <translation>Políticas y ruta</translation>
    </message>
    <message>
        <source>Call type %1</source>
        <translation>Tipo de llamada %1</translation>
    </message>
    <message>
        <source>Destination %1</source>
        <translation>Destino %1</translation>
    </message>
    <message>
        <source>Carrier code %1</source>
        <translation>Código de proveedor %1</translation>
    </message>
    <message>
        <source>Dipped (npdi)</source>
        <translation>Consultada (npdi)</translation>
    </message>
    <message>
        <source>Script</source>
        <translation>Script</translation>
    </message>
</context>
<context>
    <name>WhatIfPanel</name>
    <message>
        <source>Effect on recorded calls</source>
        <translation>Efecto en las llamadas registradas</translation>
    </message>
</context>
<context>
    <name>WhatIfReport</name>
    <message>
        <source>Calls replayed</source>
        <translation>Llamadas simuladas</translation>
    </message>
    <message>
        <source>Change first carrier</source>
        <translation>Cambian de primer proveedor</translation>
    </message>
    <message>
        <source>Lose their route</source>
        <translation>Pierden su ruta</translation>
    </message>
    <message>
        <source>Gain a route</source>
        <translation>Ganan una ruta</translation>
    </message>
    <message>
        <source>Cost per minute</source>
        <translation>Coste por minuto</translation>
    </message>
    <message>
        <source>First carrier</source>
        <translation>Primer proveedor</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Antes</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Después</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>Variación</translation>
    </message>
    <message>
        <source>Trunk group</source>
        <translation>Grupo troncal</translation>
    </message>
    <message>
        <source>Called</source>
        <translation>Llamado</translation>
    </message>
    <message>
        <source>Run the preview to see how traffic would move.</source>
        <translation>Ejecute la simulación para ver cómo se movería el tráfico.</translation>
    </message>
    <message>
        <source>Examples of calls that would change appear here.</source>
        <translation>Aquí aparecerán ejemplos de llamadas que cambiarían.</translation>
    </message>
    <message>
        <source>Calls of the last hour</source>
        <translation>Llamadas de la última hora</translation>
    </message>
    <message>
        <source>Calls of the last 24 hours</source>
        <translation>Llamadas de las últimas 24 horas</translation>
    </message>
    <message>
        <source>Calls of the last 7 days</source>
        <translation>Llamadas de los últimos 7 días</translation>
    </message>
    <message>
        <source>Every recorded call</source>
        <translation>Todas las llamadas registradas</translation>
    </message>
</context>
<context>
    <name>Wording</name>
    <message>
        <source>Local</source>
        <translation>Local</translation>
    </message>
    <message>
        <source>Intra-area</source>
        <translation>Intraárea</translation>
    </message>
    <message>
        <source>Inter-area</source>
        <translation>Interárea</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Desconocida</translation>
    </message>
    <message>
        <source>Routed</source>
        <translation>Encaminada</translation>
    </message>
    <message>
        <source>No route</source>
        <translation>Sin ruta</translation>
    </message>
    <message>
        <source>All filtered</source>
        <translation>Todos filtrados</translation>
    </message>
    <message>
        <source>Unknown trunk group</source>
        <translation>Grupo troncal desconocido</translation>
    </message>
    <message>
        <source>Undefined tier</source>
        <translation>Nivel sin definir</translation>
    </message>
    <message>
        <source>No emergency carrier</source>
        <translation>Sin proveedor de emergencias</translation>
    </message>
    <message>
        <source>Source refused</source>
        <translation>Origen rechazado</translation>
    </message>
    <message>
        <source>Incomplete number</source>
        <translation>Número incompleto</translation>
    </message>
    <message>
        <source>Trunk group skip</source>
        <translation>Omisión del grupo</translation>
    </message>
    <message>
        <source>Customer skip</source>
        <translation>Omisión del cliente</translation>
    </message>
    <message>
        <source>Tier exclusion</source>
        <translation>Exclusión de nivel</translation>
    </message>
    <message>
        <source>Unknown carrier</source>
        <translation>Proveedor desconocido</translation>
    </message>
    <message>
        <source>Out of service</source>
        <translation>Fuera de servicio</translation>
    </message>
    <message>
        <source>Info</source>
        <translation>Información</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Advertencia</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Error</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abierta</translation>
    </message>
    <message>
        <source>Cleared</source>
        <translation>Cerrada</translation>
    </message>
    <message>
        <source>Viewer</source>
        <translation>Lector</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>Operador</translation>
    </message>
    <message>
        <source>Admin</source>
        <translation>Administrador</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Ajustes</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Sí</translation>
    </message>
    <message>
        <source>No</source>
        <translation>No</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>%1 µs</source>
        <translation>%1 µs</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 min</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1 h</translation>
    </message>
    <message>
        <source>%1 days</source>
        <translation>%1 días</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Caído</translation>
    </message>
    <message>
        <source>Connecting</source>
        <translation>Conectando</translation>
    </message>
    <message>
        <source>Inactive</source>
        <translation>Inactivo</translation>
    </message>
    <message>
        <source>Standby</source>
        <translation>En reserva</translation>
    </message>
    <message>
        <source>Active</source>
        <translation>Activo</translation>
    </message>
    <message>
        <source>Blocked</source>
        <translation>Bloqueada</translation>
    </message>
    <message>
        <source>Unreachable</source>
        <translation>Inalcanzable</translation>
    </message>
    <message>
        <source>Blocked rate</source>
        <translation>Tarifa bloqueada</translation>
    </message>
    <message>
        <source>No exchange rate</source>
        <translation>Sin tipo de cambio</translation>
    </message>
    <message>
        <source>Margin</source>
        <translation>Margen</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Regla</translation>
    </message>
    <message>
        <source>Live quality</source>
        <translation>Calidad en vivo</translation>
    </message>
    <message>
        <source>Released</source>
        <translation>Liberada</translation>
    </message>
    <message>
        <source>Route</source>
        <translation>Ruta</translation>
    </message>
    <message>
        <source>Route guide</source>
        <translation>Guía de rutas</translation>
    </message>
    <message>
        <source>By time</source>
        <translation>Por horario</translation>
    </message>
    <message>
        <source>By origin</source>
        <translation>Por origen</translation>
    </message>
    <message>
        <source>By OLI</source>
        <translation>Por OLI</translation>
    </message>
    <message>
        <source>By NXX</source>
        <translation>Por NXX</translation>
    </message>
    <message>
        <source>By percent</source>
        <translation>Por porcentaje</translation>
    </message>
    <message>
        <source>By POP</source>
        <translation>Por POP</translation>
    </message>
    <message>
        <source>By prefix</source>
        <translation>Por prefijo</translation>
    </message>
    <message>
        <source>By region</source>
        <translation>Por región</translation>
    </message>
    <message>
        <source>By call type</source>
        <translation>Por tipo de llamada</translation>
    </message>
    <message>
        <source>By circuit code</source>
        <translation>Por código de circuito</translation>
    </message>
    <message>
        <source>By server</source>
        <translation>Por servidor</translation>
    </message>
    <message>
        <source>the number is not allocated</source>
        <translation>el número no está asignado</translation>
    </message>
    <message>
        <source>no route to the carrier</source>
        <translation>no hay ruta al proveedor</translation>
    </message>
    <message>
        <source>no route to the destination</source>
        <translation>no hay ruta al destino</translation>
    </message>
    <message>
        <source>the number is ported</source>
        <translation>el número está portado</translation>
    </message>
    <message>
        <source>the call is rejected</source>
        <translation>se rechaza la llamada</translation>
    </message>
    <message>
        <source>the number has changed</source>
        <translation>el número ha cambiado</translation>
    </message>
    <message>
        <source>a routing error</source>
        <translation>un error de encaminamiento</translation>
    </message>
    <message>
        <source>a misrouted call to a ported number</source>
        <translation>una llamada mal encaminada a un número portado</translation>
    </message>
    <message>
        <source>the number is not valid</source>
        <translation>el número no es válido</translation>
    </message>
    <message>
        <source>no reason is given</source>
        <translation>no se indica el motivo</translation>
    </message>
    <message>
        <source>Cause %1</source>
        <translation>Causa %1</translation>
    </message>
    <message>
        <source>Script</source>
        <translation>Script</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>Cancelada</translation>
    </message>
</context>
<context>
    <name>slcr::Client</name>
    <message>
        <source>%1 does not answer</source>
        <translation>%1 no responde</translation>
    </message>
    <message>
        <source>lost the connection to %1: %2</source>
        <translation>se perdió la conexión con %1: %2</translation>
    </message>
    <message>
        <source>cannot connect to %1: %2</source>
        <translation>no se puede conectar con %1: %2</translation>
    </message>
    <message>
        <source>lost the connection to %1</source>
        <translation>se perdió la conexión con %1</translation>
    </message>
    <message>
        <source>not connected</source>
        <translation>sin conexión</translation>
    </message>
    <message>
        <source>%1 is not the management port of an slcr engine</source>
        <translation>%1 no es el puerto de gestión de un motor slcr</translation>
    </message>
    <message>
        <source>a reply is longer than the limit of %1 bytes</source>
        <translation>una respuesta supera el límite de %1 bytes</translation>
    </message>
    <message>
        <source>the engine speaks protocol %1, and this console %2</source>
        <translation>el motor usa el protocolo %1 y esta consola el %2</translation>
    </message>
    <message>
        <source>the token works only on the engine&apos;s own host; give a user</source>
        <translation>el token solo sirve en el equipo del motor; indique un usuario</translation>
    </message>
    <message>
        <source>%1 holds no PEM certificate</source>
        <translation>%1 no contiene ningún certificado PEM</translation>
    </message>
    <message>
        <source>the engine did not start TLS</source>
        <translation>el motor no inició TLS</translation>
    </message>
    <message>
        <source>It is not the one that was trusted</source>
        <translation>No es aquel en el que se confió</translation>
    </message>
    <message>
        <source>the certificate of %1 is not trusted: %2. Its fingerprint is %3</source>
        <translation>el certificado de %1 no es de confianza: %2. Su huella es %3</translation>
    </message>
    <message>
        <source>cannot read the token %1: %2. Join the engine&apos;s group, or give a user</source>
        <translation>no se puede leer el token %1: %2. Únase al grupo del motor o indique un usuario</translation>
    </message>
    <message>
        <source>%1 is no folder with CSV files</source>
        <translation>%1 no es una carpeta con archivos CSV</translation>
    </message>
    <message>
        <source>cannot read %1: %2</source>
        <translation>no se puede leer %1: %2</translation>
    </message>
    <message>
        <source>cannot write %1: %2</source>
        <translation>no se puede escribir %1: %2</translation>
    </message>
</context>
<context>
    <name>slcr::EngineLink</name>
    <message>
        <source>%1 has gone silent</source>
        <translation>%1 ha dejado de responder</translation>
    </message>
</context>
<context>
    <name>slcr::GuideEditor</name>
    <message>
        <source>Kind of policy</source>
        <translation>Clase de política</translation>
    </message>
    <message>
        <source>Select a branch</source>
        <translation>Seleccione una rama</translation>
    </message>
    <message>
        <source>Its condition, and what it leads to, can then be changed here.</source>
        <translation>Aquí podrá cambiar su condición, y adónde lleva.</translation>
    </message>
    <message>
        <source>New route guide</source>
        <translation>Nueva guía de rutas</translation>
    </message>
    <message>
        <source>New branch of %1</source>
        <translation>Nueva rama de %1</translation>
    </message>
    <message>
        <source>New route</source>
        <translation>Nueva ruta</translation>
    </message>
    <message>
        <source>Route %1</source>
        <translation>Ruta %1</translation>
    </message>
    <message>
        <source>New policy above %1</source>
        <translation>Nueva política encima de %1</translation>
    </message>
    <message>
        <source>This is its first branch.</source>
        <translation>Esta es su primera rama.</translation>
    </message>
    <message>
        <source>There is a policy with this id already.</source>
        <translation>Ya hay una política con este id.</translation>
    </message>
    <message>
        <source>Added to the pending changes. Commit them on the Changes page.</source>
        <translation>Añadido a los cambios pendientes. Confírmelos en la página Cambios.</translation>
    </message>
</context>
<context>
    <name>slcr::GuideModel</name>
    <message>
        <source>Loading…</source>
        <translation>Cargando…</translation>
    </message>
    <message>
        <source>Not defined</source>
        <translation>Sin definir</translation>
    </message>
    <message>
        <source>Cheapest first</source>
        <translation>Primero el más barato</translation>
    </message>
    <message>
        <source>Unfold it to draw on from here</source>
        <translation>Despliéguela para seguir desde aquí</translation>
    </message>
    <message>
        <source>Shared: also drawn above</source>
        <translation>Compartida: también está más arriba</translation>
    </message>
    <message>
        <source>Branches: %1</source>
        <translation>Ramas: %1</translation>
    </message>
    <message>
        <source>Branches not drawn: %1. Enter lists them all.</source>
        <translation>Ramas sin dibujar: %1. Intro las muestra todas.</translation>
    </message>
    <message>
        <source>Taken by the call</source>
        <translation>Tomada por la llamada</translation>
    </message>
</context>
<context>
    <name>slcr::GuideView</name>
    <message>
        <source>The guide&apos;s tree</source>
        <translation>El árbol de la guía</translation>
    </message>
</context>
<context>
    <name>slcr::JsonModel</name>
    <message>
        <source>Loading…</source>
        <translation>Cargando…</translation>
    </message>
</context>
<context>
    <name>slcr::PendingEdits</name>
    <message>
        <source>Some edits no longer apply.</source>
        <translation>Algunas ediciones ya no se pueden aplicar.</translation>
    </message>
</context>
<context>
    <name>slcr::ScriptEditor</name>
    <message>
        <source>Lua text</source>
        <translation>Código Lua</translation>
    </message>
    <message>
        <source>Script %1 has changed since you began to edit it. Replace it with your text?</source>
        <translation>El script %1 ha cambiado desde que empezó a editarlo. ¿Reemplazarlo con su texto?</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Reemplazar</translation>
    </message>
    <message>
        <source>Script %1 is pending. Calls get it when you commit.</source>
        <translation>El script %1 queda pendiente. Las llamadas lo usarán cuando confirme.</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Línea %1: %2</translation>
    </message>
    <message>
        <source>Choose a script, or make a new one.</source>
        <translation>Elija un script, o cree uno nuevo.</translation>
    </message>
    <message>
        <source>Not saved, and the stored script has changed meanwhile</source>
        <translation>Sin guardar, y el script almacenado ha cambiado entretanto</translation>
    </message>
    <message>
        <source>Not saved</source>
        <translation>Sin guardar</translation>
    </message>
</context>
<context>
    <name>slcr::TablePane</name>
    <message>
        <source>Loading…</source>
        <translation>Cargando…</translation>
    </message>
    <message>
        <source>Nothing was copied. Select at most %1 rows.</source>
        <translation>No se copió nada. Seleccione como máximo %1 filas.</translation>
    </message>
</context>
</TS>
