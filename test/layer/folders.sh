#!/bin/sh
# A folder of the layer includes only itself and those before it in this list, so there is no circle.
order='position driver objects shaders unseen drawing hooks'

status=0
for path in layer/*/; do
    folder=$(basename "$path")
    case " $order " in
    *" $folder "*) ;;
    *) echo "$path has no place in $0" >&2 && status=1 ;;
    esac
    for later in ${order#*"$folder"}; do
        grep -rn "#include \"layer/$later/" "$path" >&2 && status=1
    done
done
[ $status = 0 ] || echo "The layer's folders must keep this order: $order" >&2
exit $status
